package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.FAR_SHARE;
import static beamvel.core.tuning.TrustTuning.LOOSE_WEIGHT;
import static beamvel.core.tuning.TrustTuning.RANK_PERIODS;

import beamvel.core.Numbers;
import beamvel.core.tomo.WeightedBeam;
import java.util.List;

/** Another way to invert the same beams. Where the data decide the model, each ends where the tomography did. */
public enum Experiment {
    /** The near offsets of every reflection are held out. Multiples, statics and wrong physics act differently there. */
    FAR_OFFSETS("the far offsets") {
        @Override
        List<WeightedBeam> select(List<WeightedBeam> beams, double frequency) {
            return scaled(
                    beams.stream()
                            .filter(beam -> offsetRank(beam, beams, frequency) > 1 - FAR_SHARE)
                            .toList(),
                    1 / FAR_SHARE);
        }
    },

    /** The beams count for more against the smoothing, which shows what the smoothing has decided. */
    LOOSE_PRIOR("a looser prior") {
        @Override
        List<WeightedBeam> select(List<WeightedBeam> beams, double frequency) {
            return scaled(beams, LOOSE_WEIGHT);
        }
    };

    final String words;

    Experiment(String words) {
        this.words = words;
    }

    /** The beams to fit, from those of one panel. */
    abstract List<WeightedBeam> select(List<WeightedBeam> beams, double frequency);

    /** From 0 to 1: the share of the weight near a beam's zero-offset time that lies at shorter offsets. */
    private static double offsetRank(WeightedBeam beam, List<WeightedBeam> beams, double frequency) {
        double shorter = 0;
        double all = 0;
        for (WeightedBeam other : beams) {
            double apart = (other.beam().zeroOffsetTime() - beam.beam().zeroOffsetTime()) * frequency / RANK_PERIODS;
            double weight = other.weight() / (1 + Numbers.square(apart * apart));
            all += weight;
            shorter += weight
                    * (1 + Math.signum(beam.beam().halfOffset() - other.beam().halfOffset()))
                    / 2;
        }
        return shorter / all;
    }

    private static List<WeightedBeam> scaled(List<WeightedBeam> beams, double factor) {
        return beams.stream()
                .map(beam -> new WeightedBeam(beam.beam(), factor * beam.weight(), beam.precision()))
                .toList();
    }
}
