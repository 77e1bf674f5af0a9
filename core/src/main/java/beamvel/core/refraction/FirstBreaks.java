package beamvel.core.refraction;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Picked first arrivals, in order of source.
 *
 * @param sources the {@link Station#index} of each pick's source
 * @param offsets metres, never negative
 * @param weights from 0 to 1
 * @param signs of the first motion; 0 where it is not known
 */
public record FirstBreaks(
        int[] sources, int[] receivers, double[] offsets, double[] times, double[] weights, int[] signs) {
    public static final FirstBreaks NONE = of(List.of());

    /** One of them. */
    public record Pick(int source, int receiver, double offset, double time, double weight, int sign) {
        public Pick with(double otherTime, double otherWeight) {
            return new Pick(source, receiver, offset, otherTime, otherWeight, sign);
        }
    }

    public static FirstBreaks of(List<Pick> unsorted) {
        List<Pick> picks =
                unsorted.stream().sorted(Comparator.comparingInt(Pick::source)).toList();
        return new FirstBreaks(
                picks.stream().mapToInt(Pick::source).toArray(),
                picks.stream().mapToInt(Pick::receiver).toArray(),
                picks.stream().mapToDouble(Pick::offset).toArray(),
                picks.stream().mapToDouble(Pick::time).toArray(),
                picks.stream().mapToDouble(Pick::weight).toArray(),
                picks.stream().mapToInt(Pick::sign).toArray());
    }

    public int count() {
        return times.length;
    }

    public Pick get(int i) {
        return new Pick(sources[i], receivers[i], offsets[i], times[i], weights[i], signs[i]);
    }

    public Stream<Pick> stream() {
        return IntStream.range(0, count()).mapToObj(this::get);
    }

    public FirstBreaks where(Predicate<Pick> wanted) {
        return of(stream().filter(wanted).toList());
    }

    /** About so many, drawn at random from a fixed seed. */
    public FirstBreaks thinnedTo(double most) {
        Random random = new Random(1);
        return where(pick -> random.nextDouble() * count() < most);
    }
}
