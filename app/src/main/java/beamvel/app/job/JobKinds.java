package beamvel.app.job;

import beamvel.app.beam.BeamJob;
import beamvel.app.crs.CrsJob;
import beamvel.app.dso.DsoJob;
import beamvel.app.migrate.MigrateJob;
import beamvel.app.velan.VelanJob;
import beamvel.core.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every kind of job. */
public final class JobKinds {
    /** The values of {@code invert --method}; the first is the default. */
    public static final List<JobKind<?>> INVERSIONS =
            List.of(BeamJob.BEAM2D, BeamJob.BEAM1D, BeamJob.PICKS, new DsoJob());

    private static final List<JobKind<?>> ALL = Stream.concat(
                    INVERSIONS.stream(), Stream.<JobKind<?>>of(new CrsJob(), new VelanJob(), new MigrateJob()))
            .toList();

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
