package beamvel.app.job;

import beamvel.app.beam.BeamJob;
import beamvel.core.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/** Every kind of job. */
public final class JobKinds {
    /** The values of {@code invert --method}; the first is the default. */
    public static final List<JobKind<?>> INVERSIONS = List.of(new BeamJob(false), new BeamJob(true));

    private static final List<JobKind<?>> ALL = INVERSIONS;

    private JobKinds() {}

    public static JobKind<?> named(String name) {
        return ALL.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no method named \"" + name + "\".",
                        "Choose one of "
                                + INVERSIONS.stream().map(JobKind::name).collect(Collectors.joining(", ")) + "."));
    }
}
