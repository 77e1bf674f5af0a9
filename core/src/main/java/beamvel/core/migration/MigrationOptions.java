package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import beamvel.core.tuning.ImageTuning;
import java.util.Arrays;
import java.util.List;

/** What the user asked of the image, in metres and degrees. Zero leaves a choice to the data. */
public record MigrationOptions(double dx, double dz, double depth, double aperture, int classes, double widestAngle) {
    public static final MigrationOptions DEFAULT = new MigrationOptions(0, 0, 0, 0, 0, ImageTuning.WIDEST_ANGLE);

    /** What SEG-Y's signed 16-bit fields hold, as samples and as millimetres. */
    private static final int MOST_ROWS = Short.MAX_VALUE;

    private static final double COARSEST_ROWS = 25;

    /** The traces of the gathers are counted in an int, and their headers are listed in memory. */
    private static final double MOST_TRACES = 2e7;

    /** The dominant wavelength in the shallow section. */
    public static double wavelength(Line line, VelocityProfile profile, double frequency) {
        return profile.rmsAt(line.time().last() / 5) / frequency;
    }

    /** Makes the choices that are left. Unless a depth was asked for, the image ends by {@code deepest}. */
    public MigrationDesign design(Line line, Medium medium, double frequency, double deepest) {
        List<VelocityProfile> profiles = Arrays.stream(line.spread(5))
                .mapToObj(gather -> medium.profileAt(line.positions()[gather]))
                .toList();
        double wavelength = wavelength(line, profiles.get(profiles.size() / 2), frequency);
        double recorded = Numbers.median(profiles.stream()
                .mapToDouble(profile -> profile.depthAt(line.time().last()))
                .toArray());
        double bottom = given(depth, Math.min(deepest, recorded));
        double usualStep = Math.max(wavelength / ImageTuning.ROWS_PER_WAVELENGTH, 2 * bottom / MOST_ROWS);
        double down = given(dz, Numbers.clamp(Numbers.roundDown(usualStep), 0.001, COARSEST_ROWS));
        double across = given(dx, line.spacing());
        int count = (int) given(classes, Numbers.clamp(line.fullFold() / 2, 1, ImageTuning.MOST_USUAL_CLASSES));
        requireWritable(1 + line.length() / across, 1 + bottom / down, count);

        boolean vertical = !line.positioned() || line.length() < ImageTuning.SHORTEST_LINE * wavelength;
        double reach = given(aperture, Math.max(ImageTuning.APERTURE_PER_DEPTH * bottom, line.farHalfOffset()));
        double near = 2 * line.nearHalfOffset();
        double width = Math.max(2 * line.farHalfOffset() - near, 1e-3) / count;
        return new MigrationDesign(
                new Axis(1 + (int) Math.round(line.length() / across), line.positions()[0], across),
                Axis.covering(0, Math.max(bottom, down), down),
                new Axis(count, near + width / 2, width),
                Math.max(vertical ? 0 : Math.min(reach, line.length() + across), Math.max(across, line.spacing())),
                widestAngle,
                wavelength,
                vertical,
                SummedRows.of(medium, frequency, wavelength, bottom + down));
    }

    private static double given(double asked, double usual) {
        return asked > 0 ? asked : usual;
    }

    private static void requireWritable(double columns, double rows, int classes) {
        if (rows > MOST_ROWS || columns * classes > MOST_TRACES) {
            throw new BadInputException(
                    Text.format(
                            "an image of %.0f columns, %.0f depths and %d offset classes is too large: its files hold at"
                                    + " most %d depths and %.0f traces.",
                            columns, rows, classes, MOST_ROWS, MOST_TRACES),
                    "Raise migrate.dx or migrate.dz, or lower migrate.depth or migrate.offset-classes.");
        }
    }
}
