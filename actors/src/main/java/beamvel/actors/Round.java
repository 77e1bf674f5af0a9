package beamvel.actors;

import beamvel.core.work.Pass;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Named;
import beamvel.messages.proto.PassTotal;
import beamvel.messages.proto.UnitFailed;
import beamvel.messages.proto.UnitShare;
import beamvel.messages.proto.UnitTask;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The bookkeeping of one pass: which units are still to do, and their sum so far. Each unit counts once. */
final class Round<S extends Record> {
    private final long number;
    private final Pass<?, S, ?> pass;
    private final Pass.Sum<S, ? extends Record> sum;
    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final int[] attempts;

    /** Shares that came before their turn. */
    private final Map<Integer, Named> early = new HashMap<>();

    private int summed;

    Round(long number, Pass<?, S, ?> pass, int units) {
        this.number = number;
        this.pass = pass;
        sum = pass.newSum();
        attempts = new int[units];
        IntStream.range(0, units).forEach(waiting::add);
    }

    boolean hasTask() {
        return !waiting.isEmpty();
    }

    UnitTask nextTask() {
        int unit = waiting.remove();
        return UnitTask.newBuilder()
                .setRound(number)
                .setUnit(unit)
                .setAttempt(attempts[unit])
                .setPass(RecordCodec.encodeNamed(pass.forUnit(unit)))
                .build();
    }

    /** Takes a share, unless it belongs to an earlier round or attempt. Returns true when the sum is complete. */
    @SuppressWarnings("unchecked") // The share was computed by this pass.
    boolean accept(UnitShare share) {
        if (isCurrent(share.getRound(), share.getUnit(), share.getAttempt())) {
            early.put(share.getUnit(), share.getShare());
        }
        for (Named next = early.remove(summed); next != null; next = early.remove(summed)) {
            sum.add((S) RecordCodec.decodeNamed(next));
            summed++;
        }
        return summed == attempts.length;
    }

    /** Queues a failed unit again. Returns false when it has had all its attempts. */
    boolean retry(UnitFailed failure) {
        if (isCurrent(failure.getRound(), failure.getUnit(), failure.getAttempt())) {
            attempts[failure.getUnit()]++;
            waiting.addFirst(failure.getUnit());
        }
        return attempts[failure.getUnit()] < Workflow.ATTEMPTS;
    }

    PassTotal total() {
        return PassTotal.newBuilder()
                .setRound(number)
                .setTotal(RecordCodec.encodeNamed(sum.total()))
                .build();
    }

    private boolean isCurrent(long round, int unit, int attempt) {
        return round == number && attempt == attempts[unit] && unit >= summed;
    }
}
