package beamvel.actors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import beamvel.core.work.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private record Machine(String name, int threads, long heap) implements Site {
        @Override
        public void start(Task task) {}
    }

    private static Placement stacking(int panels, int threads) {
        return stacking(Span.singles(panels), threads);
    }

    private static Placement stacking(List<Span> panels, int threads) {
        Placement placement = new Placement(new Machine("job", threads, 0));
        placement.add(new Machine("worker", threads, 0));
        BitSet wanted = new BitSet();
        wanted.set(0, panels.size());
        placement.beginStacking(panels, wanted);
        return placement;
    }

    private static List<Integer> taken(Placement placement, int member, int atOnce) {
        List<Integer> items = new ArrayList<>();
        int item;
        while ((item = placement.take(placement.members().get(member), atOnce, false)) >= 0) {
            items.add(item);
        }
        return items;
    }

    @Test
    void everyThreadGetsAPanelUnlessMemoryIsShort() {
        assertEquals(64, taken(stacking(500, 64), 0, 64).size());
        assertEquals(5, taken(stacking(500, 64), 0, 5).size());
        assertEquals(5, taken(stacking(500, 64), 1, 5).size());
    }

    @Test
    void aWorkerBeginsWithinOneStage() {
        List<Span> panels = new ArrayList<>(Span.singles(16));
        panels.addAll(Span.singles(4));
        assertEquals(List.of(16, 17), taken(stacking(panels, 1), 1, 1));
    }

    @Test
    void aWorkerFetchesOnePanelAheadButNotItsLast() {
        assertEquals(List.of(10, 11), taken(stacking(20, 1), 1, 1));
        assertEquals(List.of(2), taken(stacking(4, 1), 1, 1));
    }
}
