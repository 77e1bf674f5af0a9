package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.BED_STEP;
import static beamvel.core.tuning.MarineTuning.DRAPE_DEPTH;
import static beamvel.core.tuning.MarineTuning.LEAST_RESTORED_EVIDENCE;
import static beamvel.core.tuning.MarineTuning.PROFILE_LENGTH;
import static beamvel.core.tuning.MarineTuning.PROFILE_SPREAD;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.tomo.ProblemPart;
import beamvel.core.tuning.PriorTuning;
import beamvel.core.work.Team;
import java.util.Map;

/**
 * The prior of a thinly bedded section under the sea: a profile along the beds, whose youngest drape the floor, and steps of a
 * fixed size at the reflectors. Measured on the model, that size would shrink to nothing where beams scatter, or run away.
 */
public record ThinBeds(SeaFloor floor) implements ProblemPart {
    @Override
    public SplineModel reshape(Scope scope, SplineModel model) {
        Map<String, Basis> bases = model.named();
        if (!bases.containsKey("horizons")) {
            return model;
        }
        double wavelength = scope.method().wavelength();
        Axis down = scope.method().down();
        Structure imaged = scope.setting().structure();
        Grid slopes = draped(imaged.slopes(), scope.along(), down, wavelength);
        // Multiples lower the agreement, and with it the evidence, but say nothing against the primaries.
        double loose = 1 / Math.sqrt(Numbers.clamp(scope.setting().lobes().evidence(), LEAST_RESTORED_EVIDENCE, 1));
        bases.put(
                "horizons",
                new HorizonBasis(new Structure(slopes, imaged.reflectors(), loose * BED_STEP), scope.along(), down, 0));
        // The finest local scale is narrower than the beams.
        bases.remove("local-" + PriorTuning.LOCAL_KNOTS_ACROSS.size());
        bases.put(
                "thin-beds",
                new BedProfileBasis(slopes, scope.along(), down, PROFILE_LENGTH * wavelength, loose * PROFILE_SPREAD));
        return new SplineModel(model.background(), model.freedom(), bases);
    }

    /** Few beams reflect just below the floor, so the slopes there are its own, without its canyons. */
    private Grid draped(Grid imaged, Axis along, Axis down, double wavelength) {
        SeaFloor smooth = floor.smoothed(DRAPE_DEPTH / 2 * wavelength);
        return new Grid(along, down, Numbers.concatenate(Team.each(along.count(), i -> {
            double x = along.at(i);
            double depth = floor.depthAt(x);
            double slope = smooth.slopeAt(x, wavelength);
            return Numbers.tabulate(down.count(), k -> {
                double share = Numbers.ramp(down.at(k) - depth, DRAPE_DEPTH * wavelength, 0);
                return share * slope + (1 - share) * imaged.sample(x, down.at(k));
            });
        })));
    }
}
