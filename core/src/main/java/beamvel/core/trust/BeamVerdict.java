package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.FASTEST_ROCK;
import static beamvel.core.tuning.TrustTuning.IMPOSSIBLE_SHARE;
import static beamvel.core.tuning.TrustTuning.POOR_STRETCH_SIGMA;
import static beamvel.core.tuning.TrustTuning.SLOWEST_BURIED;
import static beamvel.core.tuning.TrustTuning.STRETCH_CABLES;
import static beamvel.core.tuning.TrustTuning.USUAL_STACKING_MISMATCH;
import static beamvel.core.tuning.TrustTuning.WATER;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.model.Ground;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.FitDiagnosis;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tuning.TrustTuning;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The verdict on a tomography. Its grade follows the error bars, and its reasons are the symptoms that make them large. */
public final class BeamVerdict {
    /** A symptom is named if it makes this share of the variance. */
    private static final double NOTABLE = 0.15;

    private static final int MOST_NAMED = 3;

    private final BeamTomography method;
    private final TomographyState state;
    private final Evidence evidence;
    private final ErrorBars bars;

    public BeamVerdict(BeamTomography method, TomographyState state, Evidence evidence) {
        this.method = method;
        this.state = state;
        this.evidence = evidence;
        bars = ErrorBars.of(evidence, method.ground());
    }

    public Verdict verdict() {
        double sigma = ErrorBars.rms(bars.velocity(), evidence.judged());
        Optional<Warning> noReflections = new FitDiagnosis(method, state).noReflections();
        if (noReflections.isPresent() || Double.isInfinite(sigma)) {
            return new Verdict(
                    Verdict.Grade.UNUSABLE,
                    "No reflection constrains the velocity.",
                    noReflections.stream().toList());
        }
        Verdict.Grade grade = size(Symptom.UNEXPLAINED) > TrustTuning.UNUSABLE_UNEXPLAINED
                ? Verdict.Grade.UNUSABLE
                : Verdict.Grade.of(sigma);
        Verdict verdict = new Verdict(
                grade, bars.describe(evidence.judged()), grade == Verdict.Grade.TRUSTED ? List.of() : causes());
        for (Warning doubt : Stream.of(
                        impossibleRocks(), grade == Verdict.Grade.TRUSTED ? poorStretch() : Optional.<Warning>empty())
                .flatMap(Optional::stream)
                .toList()) {
            verdict = verdict.with(Verdict.Grade.DOUBTFUL, doubt);
        }
        return verdict;
    }

    private List<Warning> causes() {
        Map<Symptom, Double> variances = new EnumMap<>(Symptom.class);
        for (Symptom symptom : Symptom.values()) {
            // Both departures have one cause and one cure.
            variances.merge(
                    symptom == Symptom.JOINT_DEPARTURE ? Symptom.FAR_DEPARTURE : symptom,
                    Numbers.square(symptom.factor * size(symptom)),
                    Double::sum);
        }
        double total = variances.values().stream().reduce(0.0, Double::sum);
        return variances.entrySet().stream()
                .sorted(Map.Entry.<Symptom, Double>comparingByValue().reversed())
                .filter(entry -> entry.getValue() >= Math.min(NOTABLE * total, Collections.max(variances.values())))
                .limit(MOST_NAMED)
                .map(entry -> explain(entry.getKey(), size(entry.getKey())))
                .toList();
    }

    private double size(Symptom symptom) {
        return ErrorBars.rms(evidence.of(symptom), evidence.judged());
    }

    private Warning explain(Symptom symptom, double size) {
        return switch (symptom) {
            case FAR_DEPARTURE, JOINT_DEPARTURE ->
                new Warning(
                        Text.format(
                                "Inverted again without the near offsets, the line gives velocities that differ by %.1f %%, so the data allow other models.",
                                size),
                        "Take only the trend where uncertainty.sgy is large. A well (well.file) or a known model (prior.file) narrows it.");
            case RESIDUAL_MOVEOUT ->
                new Warning(
                        Text.format(
                                "The gathers are not flat: the moveout that is left equals %.1f %% of velocity.", size),
                        "Look in the report's gathers for statics, noise and crossing dips, and remove what you can before inverting.");
            case UNEXPLAINED ->
                new Warning(
                        Text.format(
                                "About %.0f %% of the coherent energy does not follow the model's moveout: multiples, noise, or structure too complex for rays.",
                                100 * size),
                        "Check in the report that the primaries are the flat events. Attenuating multiples first, or giving prior.file, helps.");
            case FAST_FAR_OFFSETS ->
                new Warning(
                        "Far offsets arrive earlier than the model allows, as under anisotropic shales or with a wavelet that is not zero-phase.",
                        "Try anisotropy.model=vti, tie a well with well.file, or make the wavelet zero-phase first.");
            case THIN_COVERAGE ->
                new Warning(
                        Text.format(
                                "Too few clear reflections cross the model, with a fold of %d and offsets to %.0f m.",
                                method.line().fullFold(), 2 * method.line().farHalfOffset()),
                        "See coverage.sgy for where. Use all the offsets that were recorded, remove noise, or give prior.file.");
            case BELOW_REFLECTIONS ->
                new Warning(
                        "Under part of the line the reflections end early, and the model below them is only a trend.",
                        "See coverage.sgy for where, or give prior.file.");
            case FINE_LAYERING ->
                new Warning(
                        "Velocity changes sharply from bed to bed, and travel times resolve that only roughly.",
                        "Use the model to migrate, and as the start of waveform inversion; do not read single beds from it.");
            case UNTIED_ANISOTROPY ->
                new Warning(
                        Text.format(
                                "The rocks are anisotropic, with η near %.2f, and reflections alone cannot tell vertical velocity from NMO velocity. Depths are likely too great.",
                                size / 100),
                        "Give check shots or a sonic log with well.file. The focusing of the image does not suffer.");
            case STACKING_MISMATCH ->
                new Warning(
                        Text.format(
                                "The model's RMS velocity is %.0f %% from the stacking velocity all along the line. Only strong lateral curvature reconciles the two, and a short line cannot prove that.",
                                size + USUAL_STACKING_MISMATCH),
                        "Compare with --method beam1d, and prefer that unless you know of such a structure.");
        };
    }

    /** A long line's mean can hide a stretch that has failed. */
    private Optional<Warning> poorStretch() {
        Axis along = evidence.judged().along();
        int width = (int) Math.ceil(STRETCH_CABLES * 2 * method.line().farHalfOffset() / along.step());
        double worst = POOR_STRETCH_SIGMA;
        Optional<Warning> found = Optional.empty();
        for (int first = 0; first + width <= along.count(); first += 1 + width / 4) {
            double sigma = ErrorBars.rms(
                    bars.velocity().columns(first, width), evidence.judged().columns(first, width));
            if (Double.isFinite(sigma) && sigma > worst) {
                worst = sigma;
                found = Optional.of(new Warning(
                        Text.format(
                                "Around %.0f m along the line the error to expect is %.1f %%.",
                                along.at(first + width / 2.0), sigma),
                        "See uncertainty.sgy: the rest of the line is better."));
            }
        }
        return found;
    }

    /** Burial makes rocks faster. Salt and basalt lie on slower ones, but not on ones that are slower than the surface. */
    private Optional<Warning> impossibleRocks() {
        Grid model = Cells.of(method).averaged(state.logVelocity());
        Ground ground = method.ground();
        Grid impossible = Grid.of(model.along(), model.down(), (x, z) -> {
            double velocity = StrictMath.exp(model.sample(x, z));
            double top = StrictMath.exp(model.sample(x, ground.depthAt(x)));
            return velocity > FASTEST_ROCK || velocity < SLOWEST_BURIED * Math.min(top, WATER) ? 1 : 0;
        });
        double share = Numbers.square(ErrorBars.rms(impossible, evidence.judged()));
        return share < IMPOSSIBLE_SHARE
                ? Optional.empty()
                : Optional.of(new Warning(
                        Text.format(
                                "%.0f %% of the model is faster than any rock, or slower at depth than both water and the surface.",
                                Math.max(1, 100 * share)),
                        "Check the offsets and their units with beamvel info, and compare with --method beam1d."));
    }
}
