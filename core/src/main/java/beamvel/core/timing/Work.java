package beamvel.core.timing;

import java.util.ArrayList;
import java.util.List;

/**
 * What one thread did from start to end, in nanoseconds of CPU: it led some parallel loops, and computed between them.
 *
 * @param tail the time after the last loop
 */
public record Work(List<Fork> forks, long tail) {
    public static final Work NONE = serial(0);

    public static Work serial(long nanos) {
        return new Work(List.of(), nanos);
    }

    /** The CPU time of all of it, the loops' items included. */
    public long cpu() {
        long cpu = tail;
        for (Fork fork : forks) {
            cpu += fork.cpu();
        }
        return cpu;
    }

    /** The time outside the loops. */
    public long serial() {
        long serial = tail;
        for (Fork fork : forks) {
            serial += fork.before();
        }
        return serial;
    }

    /** The number of timings that it holds. */
    public int size() {
        int size = 1;
        for (Fork fork : forks) {
            size += fork.size();
        }
        return size;
    }

    /** This work, and then another. Of each kind of loop, at most so many samples are kept. */
    public Work then(Work next, int samples) {
        List<Fork> all = new ArrayList<>(forks);
        long pending = tail;
        for (Fork fork : next.forks) {
            all.add(fork.after(pending));
            pending = 0;
            mergeLightest(all, fork.name(), samples);
        }
        return new Work(List.copyOf(all), pending + next.tail);
    }

    /** The same CPU time in at most so many timings. What is left out makes it look less parallel, or no different. */
    public Work thinned(int budget) {
        if (size() <= Math.max(1, budget)) {
            return this;
        }
        double cpu = Math.max(1, cpu());
        List<Fork> fewer = new ArrayList<>(forks);
        for (String name : forks.stream().map(Fork::name).distinct().toList()) {
            List<Fork> alike =
                    forks.stream().filter(fork -> fork.name().equals(name)).toList();
            double share = alike.stream().mapToLong(Fork::cpu).sum() / cpu;
            double size = alike.stream().mapToInt(Fork::size).average().orElseThrow();
            mergeLightest(fewer, name, Math.max(1, (int) (budget * share / size)));
        }
        // Small loops are kept whole, and leave the rest of their share to the large ones.
        List<Fork> bySize = new ArrayList<>(fewer);
        bySize.sort((a, b) -> Double.compare(a.size() / (1.0 + a.cpu()), b.size() / (1.0 + b.cpu())));
        int left = budget - 1;
        double cpuLeft = fewer.stream().mapToLong(Fork::cpu).sum();
        long flattened = 0;
        for (Fork fork : bySize) {
            int allowed = Math.min(left, (int) (left * (fork.cpu() / Math.max(1, cpuLeft))));
            cpuLeft -= fork.cpu();
            if (allowed < Fork.LEAST_SIZE && fork.size() > allowed) {
                fewer.remove(fork);
                flattened += fork.cpu();
            } else {
                Fork thinner = fork.thinned(allowed);
                fewer.set(fewer.indexOf(fork), thinner);
                left -= thinner.size();
            }
        }
        return new Work(List.copyOf(fewer), tail + flattened);
    }

    private static void mergeLightest(List<Fork> forks, String name, int most) {
        while (true) {
            int count = 0;
            int lightest = -1;
            int second = -1;
            for (int i = 0; i < forks.size(); i++) {
                if (!forks.get(i).name().equals(name)) {
                    continue;
                }
                count++;
                if (lightest < 0 || forks.get(i).cpu() < forks.get(lightest).cpu()) {
                    second = lightest;
                    lightest = i;
                } else if (second < 0 || forks.get(i).cpu() < forks.get(second).cpu()) {
                    second = i;
                }
            }
            if (count <= most) {
                return;
            }
            forks.set(Math.min(lightest, second), forks.get(lightest).merged(forks.get(second)));
            forks.remove(Math.max(lightest, second));
        }
    }
}
