package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.BELOW_REFLECTIONS_FACTOR;
import static beamvel.core.tuning.TrustTuning.FAR_DEPARTURE_FACTOR;
import static beamvel.core.tuning.TrustTuning.FAST_FAR_OFFSETS_FACTOR;
import static beamvel.core.tuning.TrustTuning.FINE_LAYERING_FACTOR;
import static beamvel.core.tuning.TrustTuning.JOINT_DEPARTURE_FACTOR;
import static beamvel.core.tuning.TrustTuning.RESIDUAL_MOVEOUT_FACTOR;
import static beamvel.core.tuning.TrustTuning.STACKING_MISMATCH_FACTOR;
import static beamvel.core.tuning.TrustTuning.THIN_COVERAGE_FACTOR;
import static beamvel.core.tuning.TrustTuning.UNEXPLAINED_FACTOR;
import static beamvel.core.tuning.TrustTuning.UNTIED_ANISOTROPY_FACTOR;

/** What is measured in each cell, since it is known to go with error. Each is zero where all is well. */
public enum Symptom {
    /** The RMS departure of {@link Experiment#FAR_OFFSETS} from the model nearby, in per cent. */
    FAR_DEPARTURE(FAR_DEPARTURE_FACTOR, false),
    /** The lesser of that and the departure of {@link Experiment#LOOSE_PRIOR}. One experiment can go astray by itself. */
    JOINT_DEPARTURE(JOINT_DEPARTURE_FACTOR, false),
    /** The mean size of the beams' residual moveout, in per cent of velocity. */
    RESIDUAL_MOVEOUT(RESIDUAL_MOVEOUT_FACTOR, false),
    /** The share of the beams' weight that lies off the model's curves. */
    UNEXPLAINED(UNEXPLAINED_FACTOR, false),
    /** How much faster wide angles travel than the model allows, in per cent for each unit of squared sine. */
    FAST_FAR_OFFSETS(FAST_FAR_OFFSETS_FACTOR, true),
    /** The residual moveout, times the root of what the coverage lacks. */
    THIN_COVERAGE(THIN_COVERAGE_FACTOR, false),
    /** From 0 to 1 as the last reflections are left above. */
    BELOW_REFLECTIONS(BELOW_REFLECTIONS_FACTOR, true),
    /** The model's own RMS detail near a wavelength, in per cent, times the root of the residual moveout that blurs it. */
    FINE_LAYERING(FINE_LAYERING_FACTOR, false),
    /** The size of η, in per cent, where no well fixes δ. */
    UNTIED_ANISOTROPY(UNTIED_ANISOTROPY_FACTOR, true),
    /** By how many per cent too much the model's RMS velocity differs from the beams' stacking velocity along the line. */
    STACKING_MISMATCH(STACKING_MISMATCH_FACTOR, true);

    /** The per cent of standard deviation that one unit stands for. */
    final double factor;

    /** Whether its error keeps its sign downwards, and so adds up in depth. */
    final boolean systematic;

    Symptom(double factor, boolean systematic) {
        this.factor = factor;
        this.systematic = systematic;
    }
}
