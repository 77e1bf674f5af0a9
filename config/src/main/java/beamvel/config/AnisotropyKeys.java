package beamvel.config;

import java.nio.file.Path;
import java.util.List;

/** The settings for anisotropy and wells. */
public final class AnisotropyKeys {
    public static final Key<String> MODEL = Key.choice(
                    "anisotropy.model",
                    List.of("auto", "isotropic", "vti"),
                    "Whether the model has Thomsen's parameters. auto: only if the long offsets or a well call for them.")
            .orElse("auto");
    public static final Key<Path> WELL_FILE = Key.file(
            "well.file",
            "Check shots as a table x,y,depth_m,one_way_time_s, a LAS sonic log, or a folder of such files. A well fixes delta, and so depth.");
    public static final Key<Double> WELL_X = Key.number(
            "well.x",
            -1e9,
            1e9,
            "",
            "The place of the well, in the input's coordinates. It wins over a place in the file.");
    public static final Key<Double> WELL_Y = Key.number("well.y", -1e9, 1e9, "", "The other coordinate of the well.");
    public static final Key<Double> WELL_HEIGHT = Key.number(
            "well.reference-height",
            -5000,
            5000,
            "m",
            "How far the well's depth 0, such as the kelly bushing, lies above the ground or the sea surface. Unset: from a LAS header, or 0.");
    public static final Key<Double> WELL_DISTANCE = Key.number(
                    "well.max-distance",
                    0,
                    100_000,
                    "m",
                    "A well further than this from the line's midpoints is refused.")
            .orElse(1000.0);

    static final List<Key<?>> ALL = List.of(MODEL, WELL_FILE, WELL_X, WELL_Y, WELL_HEIGHT, WELL_DISTANCE);

    private AnisotropyKeys() {}
}
