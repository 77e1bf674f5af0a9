package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Reads interval velocity in depth from SEG-Y or SU with one trace per position, such as {@code velocity.sgy}. */
public final class VelocityReader {
    private VelocityReader() {}

    /** The model under each midpoint of the survey. Beyond the file's ends, its edge traces hold. */
    public static VelocityModel read(Path path, Survey survey) {
        try (SeismicFile file = SeismicFile.open(path)) {
            if (file.layout().interval() == 0) {
                throw new BadInputException(path + ": the file states no depth step.", "Set it in the headers.");
            }
            List<TraceHeader> headers = file.headers();
            boolean located =
                    headers.stream().anyMatch(header -> !header.midpoint().equals(new Point(0, 0)));
            double[] places = Numbers.tabulate(
                    headers.size(),
                    i -> located
                            ? survey.frame().positionOf(headers.get(i).midpoint())
                            : headers.get(i).cdp());
            int[] order = IntStream.range(0, places.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> places[i]))
                    .mapToInt(i -> i)
                    .toArray();
            List<float[]> traces = IntStream.of(order).mapToObj(file::samples).toList();
            Axis depth = new Axis(file.layout().samples(), 0, file.layout().interval() * 1e3);
            VelocityModel stored = new VelocityModel(
                    Numbers.tabulate(order.length, i -> places[order[i]]),
                    depth,
                    i -> Numbers.tabulate(depth.count(), k -> traces.get(i)[k]));
            double[] positions = survey.line().positions();
            int[] cdps = survey.line().cdps();
            return new VelocityModel(positions, depth, i -> stored.columnAt(located ? positions[i] : cdps[i]));
        }
    }
}
