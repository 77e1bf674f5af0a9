package beamvel.app.job;

import beamvel.app.beam.BeamJob;
import beamvel.core.BadInputException;
import beamvel.core.Wiring;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every kind of job. */
public final class JobKinds {
    /** The values of {@code invert --method}; the first is the default. */
    public static final List<JobKind<?>> INVERSIONS = Stream.concat(
                    Stream.<JobKind<?>>of(BeamJob.BEAM2D, BeamJob.BEAM1D, BeamJob.PICKS), load("dso.DsoJob"))
            .toList();

    private static final List<JobKind<?>> ALL = Stream.concat(INVERSIONS.stream(), load("crs.CrsJob", "velan.VelanJob"))
            .toList();

    private static Stream<JobKind<?>> load(String... names) {
        return Wiring.classes("beamvel.app.", names).map(type -> (JobKind<?>) Wiring.create(type));
    }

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
