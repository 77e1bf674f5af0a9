package beamvel.core.tomo;

import static beamvel.core.tuning.AppraisalTuning.COVERED;
import static beamvel.core.tuning.AppraisalTuning.LEAST_AGREEING_WEIGHT;
import static beamvel.core.tuning.AppraisalTuning.LEAST_APERTURE;
import static beamvel.core.tuning.AppraisalTuning.LEAST_DIP;
import static beamvel.core.tuning.AppraisalTuning.LEAST_FOLD;

import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.beam.BeamDesign;
import beamvel.core.model.VelocityProfile;
import beamvel.core.ray.Medium;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What can be said of a model without knowing the truth. */
public final class FitDiagnosis {
    private final BeamTomography method;
    private final TomographyState state;

    public FitDiagnosis(BeamTomography method, TomographyState state) {
        this.method = method;
        this.state = state;
    }

    /** The share of the beams' weight that lies on the model's curves. */
    public double agreement() {
        return state.appraisal().weight() > 0
                ? state.appraisal().agreeing() / state.appraisal().weight()
                : 0;
    }

    /** The depth down to which a typical midpoint is covered. */
    public double constrainedDepth() {
        Grid coverage = state.appraisal().coverage();
        return Numbers.median(Arrays.stream(method.line().spread(25))
                .mapToDouble(gather -> {
                    double[] column = coverage.column(
                            coverage.along().nearest(method.line().positions()[gather]));
                    return IntStream.range(0, column.length)
                            .filter(k -> column[k] > COVERED)
                            .mapToDouble(coverage.down()::at)
                            .max()
                            .orElse(0);
                })
                .toArray());
    }

    /** The warning for data that hold nothing to invert. */
    public Optional<Warning> noReflections() {
        if (state.appraisal().agreeing()
                >= LEAST_AGREEING_WEIGHT
                        * (method.hasGivenPicks() ? 1 : method.beams().panelCount())) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "Do not trust this model: the data show hardly any coherent reflections, so it is little more than a guess.",
                Text.format(
                        "Check the geometry with beamvel info, and the gathers for noise. If velocities are under %.0f m/s, lower beams.slowest.",
                        method.beams().design().slowest())));
    }

    /** What the user can put right in the input or the settings. How well the model fits is the verdict's matter. */
    public List<Warning> warnings() {
        Optional<Warning> noReflections = noReflections();
        if (noReflections.isPresent()) {
            return List.of(noReflections.get());
        }
        Line line = method.line();
        double slowest = method.beams().design().slowest();
        List<Warning> warnings = new ArrayList<>();
        if (state.segments().stream().anyMatch(segment -> segment.setting() == null)) {
            warnings.add(new Warning(
                    "A stretch of the line shows no reflections, so its model is only a trend.",
                    "See coverage.sgy for where that is."));
        }
        BeamDesign design = method.beams().design();
        double steepest = design.dipReach() * design.dipStep() * method.wavelength() * design.frequency() / 2;
        if (design.dipReach() > 0 && steepest < LEAST_DIP) {
            warnings.add(new Warning(
                    Text.format(
                            "Midpoints %.0f m apart show dips only up to %.0f degrees; steeper beds make velocity too fast.",
                            line.spacing(), Math.toDegrees(StrictMath.asin(steepest))),
                    "Give every midpoint of the line."));
        }
        if (line.fullFold() < LEAST_FOLD) {
            warnings.add(new Warning(
                    "The fold is only " + line.fullFold() + ", so the model is poorly constrained.",
                    "Use all the offsets that were recorded, or wider bins."));
        }
        if (2 * line.farHalfOffset() < LEAST_APERTURE * constrainedDepth()) {
            warnings.add(new Warning(
                    Text.format(
                            "Offsets of %.0f m are short for reflectors below %.0f m, so the model is poorly constrained there.",
                            2 * line.farHalfOffset(), 2 * line.farHalfOffset() / LEAST_APERTURE),
                    "Take the deeper velocities as a trend only, or give prior.file."));
        }
        VelocityProfile middle = Medium.of(state.logVelocity()).profileAt(line.positions()[line.count() / 2]);
        if (middle.rmsAt(middle.timeAt(constrainedDepth() / 3)) < 1.08 * slowest) {
            warnings.add(new Warning(
                    Text.format("The model lies at the edge of the searched range, %.0f m/s.", slowest),
                    "Lower beams.slowest, and run again in a new folder."));
        }
        return warnings;
    }
}
