package beamvel.app.prior;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.model.Ground;
import beamvel.core.model.VelocityProfile;
import beamvel.core.tomo.PriorInformation;
import beamvel.seismic.Survey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps the user's prior model to what it knows, and holds it against the data. */
public final class PriorChecks {
    /** A prior's RMS velocity may be off by this fraction, or by its stated uncertainty, and still be a guide. */
    private static final double TOLERANCE = 0.12;
    /** True models reach 0.6 to 1 of the best coherence, even among multiples; wrong ones stay near that of noise. */
    private static final double LEAST_AGREEMENT = 0.4;

    private PriorChecks() {}

    /** The rows of a prior that lie above the end of its table. */
    public static Grid known(Grid prior, Path file, Survey survey) {
        if (Files.isDirectory(file) || !VelocityTable.isText(file)) {
            return prior;
        }
        Axis down = prior.down();
        int rows = (int) Numbers.clamp(
                Math.floor(down.indexOf(VelocityTable.read(file, survey).end())) + 1, 1, down.count());
        return new Grid(
                prior.along(),
                new Axis(rows, down.origin(), down.step()),
                Numbers.tabulate(prior.along().count() * rows, i -> prior.get(i / rows, i % rows)));
    }

    /** The warning for a prior along whose velocities the reflections do not line up. */
    public static Optional<Warning> contradiction(PriorInformation known, Ground ground, Survey survey) {
        Grid prior = known.prior();
        if (prior == null || survey.line().fullFold() < Survey.LEAST_FOLD) {
            return Optional.empty();
        }
        Axis down = prior.down();
        double agreement = survey.agreementWith(
                position -> VelocityProfile.ofLayers(
                        down.step(),
                        Numbers.tabulate(
                                down.count(),
                                k -> StrictMath.exp(
                                        prior.sample(position, ground.depthAt(position) + (k + 0.5) * down.step())))),
                Math.max(TOLERANCE, known.priorSpread()));
        return agreement >= LEAST_AGREEMENT
                ? Optional.empty()
                : Optional.of(
                        new Warning(
                                Text.format(
                                        "prior.file contradicts the data: its velocities line up only %.0f %% of what the best ones do, and it pulls the result towards itself.",
                                        100 * agreement),
                                "Check its units, and that it runs from the top down. Leave prior.file out, or raise prior.uncertainty."));
    }
}
