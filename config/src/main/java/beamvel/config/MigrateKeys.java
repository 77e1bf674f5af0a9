package beamvel.config;

import beamvel.core.tuning.ImageTuning;
import java.nio.file.Path;
import java.util.List;

/** The settings for the depth image, and for its use in the inversion. */
public final class MigrateKeys {
    public static final Key<Path> VELOCITY =
            Key.file("migrate.velocity", "The model for migrate: a run folder, or anything that start.file takes.");

    public static final Key<Double> DX = Key.number(
            "migrate.dx", 0.01, 10_000, "m", "The distance between the image's columns. Unset: the CMP spacing.");

    public static final Key<Double> DZ = Key.number(
            "migrate.dz", 0.001, 32, "m", "The image's depth step. Unset: about a tenth of the shallow wavelength.");

    public static final Key<Double> DEPTH = Key.number(
            "migrate.depth", 0.1, 200_000, "m", "The image's depth. Unset: where the record or the model ends.");

    public static final Key<Double> APERTURE = Key.number(
            "migrate.aperture",
            0.1,
            200_000,
            "m",
            "The operator's half width about a trace's midpoint. Unset: 0.6 of the depth, or half the cable if that is more.");

    public static final Key<Integer> OFFSET_CLASSES = Key.whole(
            "migrate.offset-classes",
            1,
            10_000,
            "",
            "The traces in an image gather. Unset: half the fold, and at most 16.");

    public static final Key<Double> ANGLE = Key.number(
                    "migrate.angle", 5, 90, "degrees", "Reflections beyond this angle of incidence are muted.")
            .orElse(ImageTuning.WIDEST_ANGLE);

    public static final Key<Double> SMOOTHING = Key.number(
            "migrate.smoothing",
            0,
            10_000,
            "m",
            "The deviation of the Gaussian that smooths a model file along the line; half of it smooths in depth. Unset: 0.8 wavelengths.");

    public static final Key<Boolean> BEDS = Key.flag(
            "refine.beds",
            true,
            "On a complex line, invert again with a prior that follows the image's dips and breaks.");

    public static final Key<Boolean> WAVEFORMS = Key.flag(
            "refine.waveforms",
            true,
            "On a complex line with flat ground, fit the waveforms of the lowest frequencies.");

    static final List<Key<?>> ALL =
            List.of(VELOCITY, DX, DZ, DEPTH, APERTURE, OFFSET_CLASSES, ANGLE, SMOOTHING, BEDS, WAVEFORMS);

    private MigrateKeys() {}
}
