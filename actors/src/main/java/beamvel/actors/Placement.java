package beamvel.actors;

import beamvel.core.work.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sites of a job, and which of them is to do which item of the present round. */
final class Placement {
    /** Tasks that a remote thread holds when they are short, so that it does not wait for the network. */
    private static final int REMOTE_DEPTH = 3;

    /** A site with its part of the round. */
    static final class Member {
        final Site site;
        final BitSet waiting = new BitSet();
        int busy;
        int failures;

        Member(Site site) {
            this.site = site;
        }
    }

    private final Member local;
    private final List<Member> members = new ArrayList<>();

    /** Who did each unit last. It has the unit's data and rays, so it gets the unit again. */
    private final Map<Span, Member> holders = new HashMap<>();

    /** Items that have failed once. They stay here, where the next failure cannot be another machine's fault. */
    private final BitSet suspects = new BitSet();

    private boolean stacking;
    private List<Span> units = List.of();

    Placement(Site localSite) {
        local = new Member(localSite);
        members.add(local);
    }

    List<Member> members() {
        return members;
    }

    Member local() {
        return local;
    }

    boolean isLocal(Member member) {
        return member == local;
    }

    void add(Site site) {
        members.add(new Member(site));
    }

    /** Takes a site out. What it had not begun falls to this process. */
    Optional<Member> remove(Site site) {
        Optional<Member> found =
                members.stream().filter(member -> member.site.equals(site)).findFirst();
        found.ifPresent(member -> {
            members.remove(member);
            holders.values().removeIf(member::equals);
            local.waiting.or(member.waiting);
        });
        return found;
    }

    /** @param panels those of one stage, or of several in a row, each counted from 0 */
    void beginStacking(List<Span> panels, BitSet wanted) {
        stacking = true;
        units = panels;
        holders.clear();
        local.waiting.or(wanted);
    }

    void beginPass(List<Span> passUnits) {
        stacking = false;
        units = passUnits;
        for (int unit = 0; unit < units.size(); unit++) {
            holders.getOrDefault(units.get(unit), local).waiting.set(unit);
        }
    }

    void putBack(int item, boolean suspect) {
        (suspect ? suspects : local.waiting).set(item);
    }

    /**
     * The next item for a member, or -1 if it has no room or there is none for it.
     *
     * @param atOnce the most items that its threads and its memory can work on
     */
    int take(Member member, int atOnce, boolean shortTasks) {
        if (member.busy >= atOnce + queued(member, atOnce, shortTasks)) {
            return -1;
        }
        BitSet from = isLocal(member) && !suspects.isEmpty() ? suspects : member.waiting;
        // A unit changes hands only to a thread that would otherwise be idle, since its data must follow.
        if (from.isEmpty() && (stacking || member.busy < atOnce)) {
            relieveAnother(member, shortTasks);
        }
        int item = from.nextSetBit(0);
        if (item >= 0) {
            from.clear(item);
            member.busy++;
            if (!stacking && members.size() > 1) {
                holders.put(units.get(item), member);
            }
        }
        return item;
    }

    /** The tasks that may wait at a member for one of its threads. */
    private int queued(Member member, int atOnce, boolean shortTasks) {
        // Where memory is the limit, a spare thread would start them.
        if (isLocal(member) || atOnce < member.site.threads()) {
            return 0;
        }
        if (shortTasks) {
            return (REMOTE_DEPTH - 1) * atOnce;
        }
        // A task's data travel while it waits. The last few stay here, for whichever site is free first.
        return member.waiting.cardinality() > atOnce ? atOnce : 0;
    }

    private void relieveAnother(Member idle, boolean shortTasks) {
        Member busiest = Collections.max(members, Comparator.comparingDouble(Placement::backlog));
        BitSet theirs = busiest.waiting;
        if (theirs.isEmpty()) {
            return;
        }
        if (stacking) {
            // A stretch from the far end, since neighbouring panels share their gathers. It keeps to one stage, so
            // that a site which can do without the others need not compile them.
            int last = theirs.length() - 1;
            int firstOfStage = last - units.get(last).first();
            long threads = idle.site.threads();
            long share = Math.max(1, theirs.cardinality() * threads / (threads + busiest.site.threads()));
            for (int i = 0; i < share && theirs.length() > firstOfStage; i++) {
                move(theirs.length() - 1, busiest, idle);
            }
        } else if (!shortTasks || backlog(busiest) > 1) {
            // From the near end, so that few shares wait for their turn. A short unit costs more to move than to wait
            // for.
            move(theirs.nextSetBit(0), busiest, idle);
        }
    }

    private static double backlog(Member member) {
        return (double) member.waiting.cardinality() / member.site.threads();
    }

    private static void move(int item, Member from, Member to) {
        from.waiting.clear(item);
        to.waiting.set(item);
    }
}
