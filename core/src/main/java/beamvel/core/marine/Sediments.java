package beamvel.core.marine;

import beamvel.core.Grid;
import beamvel.core.model.SplineModel;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tomo.WeightedBeam;
import java.util.List;

/**
 * What a raw line needs below its floor. The top of the section gets freedom of its own, since one trend cannot span soft
 * mud and deep rock.
 *
 * @param beamWeight the factor on the weight of every beam; 1, but for runs that an earlier version planned
 */
public record Sediments(SeaFloor floor, double beamWeight) implements ProblemPart {
    @Override
    public SplineModel reshape(Scope scope, SplineModel model) {
        Grid grid = model.background();
        return scope.method().known().holdTrend()
                ? model
                : model.with(
                        "burial",
                        new BurialBasis(
                                grid.along(), grid.down(), floor, scope.method().wavelength()));
    }

    @Override
    public List<WeightedBeam> select(int panel, List<WeightedBeam> beams) {
        return beams.stream()
                .map(beam -> new WeightedBeam(beam.beam(), beamWeight * beam.weight(), beam.precision()))
                .toList();
    }
}
