package beamvel.app.migrate;

import beamvel.config.MigrateKeys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationDesign;
import beamvel.core.migration.MigrationOptions;
import java.util.LinkedHashMap;
import java.util.Map;

/** Turns settings into the migration's options, and refuses an image that would not fit. */
public final class ImageSettings {
    /** No 2-D line needs more; a larger image is a slip in a key. */
    private static final long MOST_BYTES = 64L << 30;

    private ImageSettings() {}

    public static MigrationOptions of(Settings settings) {
        return new MigrationOptions(
                settings.find(MigrateKeys.DX).orElse(0.0),
                settings.find(MigrateKeys.DZ).orElse(0.0),
                settings.find(MigrateKeys.DEPTH).orElse(0.0),
                settings.find(MigrateKeys.APERTURE).orElse(0.0),
                settings.find(MigrateKeys.OFFSET_CLASSES).orElse(0),
                settings.get(MigrateKeys.ANGLE));
    }

    /** @param otherCure a further way out, as a sentence, or nothing */
    static Migration requireRoom(Migration migration, String otherCure) {
        long needed = migration.heapBytes(1);
        long heap = Runtime.getRuntime().maxMemory();
        MigrationDesign design = migration.design();
        if (needed > heap) {
            throw new BadInputException(
                    Text.format(
                            "an image of %d depths and %d offset classes, with an aperture of %.0f m, needs about %d MB of"
                                    + " memory, but the heap is %d MB.",
                            design.depth().count(),
                            design.offsets().count(),
                            design.aperture(),
                            needed >> 20,
                            heap >> 20),
                    Text.format(
                            "Raise migrate.dz, or lower migrate.depth, migrate.offset-classes, migrate.aperture or"
                                    + " migrate.dx; or repeat the command with JAVA_OPTS=-Xmx%dg.%s",
                            1 + ((needed * 5 / 4) >> 30), otherCure));
        }
        long files = migration.diskBytes();
        if (files > MOST_BYTES) {
            throw new BadInputException(
                    Text.format(
                            "an image of %d columns, %d depths and %d offset classes would take %d GB.",
                            design.along().count(),
                            design.depth().count(),
                            design.offsets().count(),
                            files >> 30),
                    "Raise migrate.dx or migrate.dz, or lower migrate.depth or migrate.offset-classes." + otherCure);
        }
        return migration;
    }

    static Map<String, String> derived(MigrationDesign design) {
        Map<String, String> derived = new LinkedHashMap<>();
        derived.put("migrate.dx-m", Text.number(design.along().step()));
        derived.put("migrate.dz-m", Text.number(design.depth().step()));
        derived.put("migrate.depth-m", Text.number(design.depth().last()));
        derived.put("migrate.aperture-m", Text.number(design.aperture()));
        derived.put("migrate.offset-classes", Integer.toString(design.offsets().count()));
        return derived;
    }
}
