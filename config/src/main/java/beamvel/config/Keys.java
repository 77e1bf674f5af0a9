package beamvel.config;

import beamvel.core.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every key that a job file or {@code --set} may name. */
public final class Keys {
    public static final List<Key<?>> ALL = Stream.of(
                    InputKeys.ALL,
                    BeamKeys.ALL,
                    LandKeys.ALL,
                    MarineKeys.ALL,
                    AnisotropyKeys.ALL,
                    MigrateKeys.ALL,
                    TrustKeys.ALL,
                    RunKeys.ALL,
                    OutputKeys.ALL,
                    VelanKeys.ALL,
                    CrsKeys.ALL,
                    DsoKeys.ALL)
            .flatMap(List::stream)
            .toList();

    private Keys() {}

    static Key<?> named(String name) {
        return ALL.stream()
                .filter(key -> key.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no setting named \"" + name + "\".", "Did you mean " + nearest(name) + "?"));
    }

    private static String nearest(String name) {
        return ALL.stream()
                .map(Key::name)
                .min(Comparator.comparingInt(known -> editDistance(known, name)))
                .orElseThrow();
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int above = row[j + 1];
                row[j + 1] = Math.min(Math.min(above, row[j]) + 1, diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1));
                diagonal = above;
            }
        }
        return row[b.length()];
    }
}
