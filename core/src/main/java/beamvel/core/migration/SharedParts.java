package beamvel.core.migration;

import beamvel.core.Gather;
import beamvel.core.Station;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * What the gathers of one migration share within a process. A stage is a record and can hold no cache, so it is kept
 * here. Rays are held weakly: they live as long as a gather in flight needs them, and so follow the aperture.
 */
final class SharedParts {
    private static final Map<Migration, SharedParts> OPEN = new WeakHashMap<>();

    private final TraceFilter filter;
    private final Map<Integer, WeakReference<StationRays>> rays = new HashMap<>();

    private SharedParts(Migration migration) {
        filter = new TraceFilter(migration);
    }

    static SharedParts of(Migration migration) {
        synchronized (OPEN) {
            return OPEN.computeIfAbsent(migration, SharedParts::new);
        }
    }

    TraceFilter filter() {
        return filter;
    }

    /** The table stations on either side of each source and receiver. */
    synchronized List<StationRays> raysAround(Migration migration, Gather gather) {
        List<StationRays> needed = new ArrayList<>();
        for (Station[] stations : List.of(gather.sources(), gather.receivers())) {
            int last = Integer.MIN_VALUE;
            for (Station station : stations) {
                int before = StationRays.before(station.position(), migration.design());
                if (before != last) {
                    needed.add(raysAt(migration, before));
                    needed.add(raysAt(migration, before + 1));
                }
                last = before;
            }
        }
        return needed;
    }

    private StationRays raysAt(Migration migration, int number) {
        WeakReference<StationRays> known = rays.get(number);
        StationRays found = known == null ? null : known.get();
        if (found == null) {
            found = new StationRays(migration, number);
            rays.put(number, new WeakReference<>(found));
        }
        return found;
    }
}
