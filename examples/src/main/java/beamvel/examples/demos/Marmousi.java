package beamvel.examples.demos;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Text;
import beamvel.synthetic.Acquisition;
import beamvel.synthetic.Earth;
import beamvel.synthetic.SyntheticLine;
import beamvel.synthetic.WaveModelling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;

/** The Marmousi model on its 24 m grid, and a survey like the one that was published with it. */
final class Marmousi {
    private static final Axis ALONG = new Axis(384, 0, 24);
    private static final Axis DOWN = new Axis(122, 0, 24);
    private static final int VALUES = ALONG.count() * DOWN.count();

    /** Outside this range in m/s, the file is of something else, and modelling could take for ever. */
    private static final double SLOWEST = 1400;

    private static final double FASTEST = 7000;

    static final String CURE = "Give marmhard.dat, from src/demos/Velocity_Profiles/Marmousi in Seismic Unix's source.";

    static final Acquisition ACQUISITION =
            new Acquisition(new Axis(153, 0, 50), new Axis(100, 100, 25), new Axis(726, 0, 0.004), 15, false);

    private Marmousi() {}

    /** Reads velocities as text, depth fastest. */
    static Grid read(Path file) {
        double[] values;
        try (Scanner words = new Scanner(file, StandardCharsets.ISO_8859_1)) {
            values = words.tokens()
                    .limit(VALUES + 1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read.", CURE);
        } catch (NumberFormatException e) {
            throw new BadInputException(file + ": this is not a text file of numbers.", CURE);
        }
        if (values.length != VALUES || !Arrays.stream(values).allMatch(v -> v >= SLOWEST && v <= FASTEST)) {
            throw new BadInputException(
                    Text.format(
                            "%s: this is not %d positions of %d velocities from %.0f to %.0f m/s.",
                            file, ALONG.count(), DOWN.count(), SLOWEST, FASTEST),
                    CURE);
        }
        return new Grid(ALONG, DOWN, values);
    }

    /** Models the survey. It has no noise and no surface multiples: the difficulty is the earth's alone. */
    static SyntheticLine survey(Grid velocity) {
        return SyntheticLine.model(
                new WaveModelling(Earth.plain(velocity::sample), ACQUISITION, DOWN.last(), 1500, 300), ACQUISITION);
    }
}
