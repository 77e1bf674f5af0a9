package beamvel.core.finish;

import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.BandDesign;
import beamvel.core.waveform.BandShot;
import beamvel.core.waveform.Freedom;
import beamvel.core.waveform.PatchFit;
import beamvel.core.waveform.PatchResult;
import beamvel.core.waveform.StartPrior;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.work.History;
import beamvel.core.work.Pass;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Step;
import java.util.List;
import java.util.Optional;

/**
 * One round. Each panel is the inversion of a patch of shots, and its one iteration joins those that helped.
 *
 * @param prior the beam run's model and its σ
 * @param from where the last round ended
 */
public record FinishRound(
        RoundDesign design, ShotPreparation preparation, double cable, StartPrior prior, FinishState from, Grid freedom)
        implements Stage<PatchResult>, Stacking<BandShot, PatchResult> {
    /** A patch's search holds about so many copies of its grid: two fields and the groups', each 25 times over. */
    private static final int COPIES = 400;

    /** The next round, unless the search has stalled. */
    public record Planned(int number) implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            FinishState state = FinishState.latest(history);
            return state.hasStalled()
                    ? Optional.empty()
                    : Optional.of(Finish.of(history).round(number, state));
        }
    }

    /** The patches' results, in order. */
    public record Patches(List<PatchResult> results) {}

    /** Fetches them. */
    public record Collect() implements Pass<PatchResult, PatchResult, Patches> {
        @Override
        public boolean returnsToItsUnits() {
            return false;
        }

        @Override
        public PatchResult compute(PatchResult unit) {
            return unit;
        }

        @Override
        public Sum<PatchResult, Patches> newSum() {
            return Pass.collecting(Patches::new);
        }
    }

    @Override
    public String name() {
        return design.name();
    }

    @Override
    public Stacking<?, PatchResult> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<PatchResult, ?, ?>> solver() {
        return Optional.of(new OneStep<>(panelCount(), Plan.ask(new Collect()).map(patches -> {
            FinishState next = from.after(patches.results(), prior.logVelocity());
            return new Step<>(
                    next, name(), next.outcomes().get(from.outcomes().size()).after(), true, true);
        })));
    }

    @Override
    public long heapBytes(int atOnce) {
        BandDesign band = design.band();
        double shot = band.shotBytes(cable);
        double cells = WaveformBand.PATCH_CABLES * shot / (band.samples().count() * Float.BYTES);
        return (long) (atOnce * shot + Math.min(atOnce, panelCount()) * cells * COPIES * Double.BYTES);
    }

    @Override
    public Class<PatchResult> panelType() {
        return PatchResult.class;
    }

    @Override
    public int panelCount() {
        return design.patches().size();
    }

    @Override
    public boolean readsShots() {
        return true;
    }

    @Override
    public int[] gathersOf(int panel) {
        return design.patches().get(panel).shots();
    }

    @Override
    public String describe(int panel) {
        return "the shots from source " + (gathersOf(panel)[0] + 1);
    }

    @Override
    public BandShot condition(Gather gather) {
        return preparation.apply(gather, design.band());
    }

    @Override
    public PatchResult stack(int panel, List<BandShot> gathers) {
        return new PatchFit(design.band(), gathers)
                .from(
                        from.model(),
                        Double.isFinite(design.coupling())
                                ? new Freedom(freedom, RefineTuning.GROUP_CABLES, design.coupling(), prior)
                                : Freedom.common(freedom, prior),
                        design.iterations());
    }
}
