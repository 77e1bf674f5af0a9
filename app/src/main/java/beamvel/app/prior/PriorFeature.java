package beamvel.app.prior;

import beamvel.app.beam.BeamFeature;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.core.Grid;
import beamvel.core.Text;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.PriorInformation;
import java.util.stream.Stream;

/** Says what was read from the user's prior model, and whether the data bear it out. */
public final class PriorFeature implements BeamFeature {
    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        PriorInformation known = run.method().known();
        Grid prior = known.prior();
        if (prior == null) {
            return earlier;
        }
        double[] middle = prior.column(prior.along().count() / 2);
        String read = Text.format(
                "The prior runs from %.0f m/s at the top to %.0f m/s at %.0f m, and has no say below that.",
                StrictMath.exp(middle[0]),
                StrictMath.exp(middle[middle.length - 1]),
                prior.down().last());
        return new Findings(
                Stream.concat(earlier.lines().stream(), Stream.of(read)).toList(),
                Stream.concat(
                                PriorChecks.contradiction(known, run.ground(), run.survey()).stream(),
                                earlier.warnings().stream())
                        .toList());
    }
}
