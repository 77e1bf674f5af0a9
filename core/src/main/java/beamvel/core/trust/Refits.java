package beamvel.core.trust;

import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Refit;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.Solver;
import beamvel.core.work.Span;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The stage of the experiments. It carries their beams, so it reads no traces, and each of its panels is one whole small
 * inversion.
 */
public record Refits(BeamTomography method, List<Trial> trials)
        implements Stage<Refits.Outcome>, Stacking<Gather, Refits.Outcome> {
    /** One experiment on one segment, with a sample for each of its panels. */
    public record Trial(Experiment experiment, Span segment, List<Sample> samples) {}

    /** The weighted beams of one panel, packed. */
    public record Sample(BeamPanel beams, double[] weights, double[] precisions) {
        static Sample of(List<WeightedBeam> beams) {
            return new Sample(
                    BeamPanel.of(
                            beams.isEmpty() ? 0 : beams.get(0).beam().midpoint(),
                            beams.stream().map(WeightedBeam::beam).toList()),
                    beams.stream().mapToDouble(WeightedBeam::weight).toArray(),
                    beams.stream().mapToDouble(WeightedBeam::precision).toArray());
        }

        List<WeightedBeam> unpacked() {
            List<Beam> all = beams.beams();
            return IntStream.range(0, all.size())
                    .mapToObj(i -> new WeightedBeam(all.get(i), weights[i], precisions[i]))
                    .toList();
        }
    }

    /** The log velocity that an experiment ends with, on its segment's {@link Cells}. */
    public record Outcome(Grid logVelocity) {}

    int panelOf(Experiment experiment, Span segment) {
        return IntStream.range(0, trials.size())
                .filter(i -> trials.get(i).experiment() == experiment
                        && trials.get(i).segment().equals(segment))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public long heapBytes(int atOnce) {
        return method.heapBytes(atOnce);
    }

    @Override
    public String name() {
        return "inversions for the error bars";
    }

    @Override
    public Stacking<?, Outcome> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<Outcome, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Class<Outcome> panelType() {
        return Outcome.class;
    }

    @Override
    public int panelCount() {
        return trials.size();
    }

    @Override
    public int[] gathersOf(int panel) {
        return new int[0];
    }

    @Override
    public String describe(int panel) {
        Trial trial = trials.get(panel);
        return "the inversion with " + trial.experiment().words + " from "
                + method.beams().describe(trial.segment().first());
    }

    @Override
    public Gather condition(Gather gather) {
        return gather;
    }

    @Override
    public Outcome stack(int panel, List<Gather> gathers) {
        Trial trial = trials.get(panel);
        Span segment = trial.segment();
        List<Field> earth = new Refit(
                        method,
                        segment,
                        each -> trial.samples().get(each - segment.first()).unpacked())
                .solve();
        return new Outcome(Cells.under(method, segment)
                .averaged(EarthState.find(earth, EarthState.LOG_VELOCITY).orElseThrow()));
    }
}
