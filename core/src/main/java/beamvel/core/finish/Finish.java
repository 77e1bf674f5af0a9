package beamvel.core.finish;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.migration.Migration;
import beamvel.core.model.Ground;
import beamvel.core.model.Grounded;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.trust.Evidence;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.tuning.TrustTuning;
import beamvel.core.waveform.StartPrior;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.History;
import beamvel.core.work.Plan;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Step;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * DSO from a beam run: all its choices. As a stage it only records the start; {@link FinishRound}s do the work.
 *
 * @param imaging the migration in the start, which also holds the line and the beam run's trace processing
 * @param start on a grid that is fine enough for the last band
 * @param freedom from 0 to 1: how far velocity may move, which follows the start's σ
 * @param slowest with {@code fastest}, the bounds of the velocities that are changed
 */
public record Finish(
        Migration imaging,
        StartTrust trust,
        ShotPreparation preparation,
        WaveformModel start,
        Grid freedom,
        double priorWeight,
        double slowest,
        double fastest,
        List<RoundDesign> rounds)
        implements Stage<Evidence.Nothing>, Grounded {
    /** The migration in the result. */
    public record ImagePlan() implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            return Optional.of(Finish.of(history).migration(FinishState.latest(history)));
        }
    }

    static Finish of(History history) {
        return (Finish) history.latest(Finish.class).orElseThrow().stage();
    }

    public List<StagePlan> stages() {
        return Stream.<StagePlan>concat(
                        Stream.of(this), IntStream.range(0, rounds.size()).mapToObj(FinishRound.Planned::new))
                .toList();
    }

    @Override
    public String name() {
        return "the start";
    }

    @Override
    public Stacking<?, Evidence.Nothing> stacking() {
        return new Evidence.Nothing();
    }

    @Override
    public Optional<Solver<Evidence.Nothing, ?, ?>> solver() {
        String cost = Text.format(
                "%s; at most about %.0f min of processor time",
                Text.count(rounds.size(), "round"), Math.ceil(seconds() / 60));
        return Optional.of(new OneStep<>(0, Plan.done(new Step<>(FinishState.at(start), cost, 1, false, true))));
    }

    @Override
    public Ground ground() {
        return imaging.ground();
    }

    private double cable() {
        return preparation.cableOf(imaging.line());
    }

    /** On one core, if every round is run. */
    public double seconds() {
        return rounds.stream().mapToDouble(round -> round.seconds(cable())).reduce(0, Double::sum);
    }

    /** The most that any round or the image needs. */
    public long mostHeapBytes(int threads) {
        return IntStream.range(0, rounds.size())
                .mapToLong(i -> round(i, FinishState.at(start)).heapBytes(threads))
                .reduce(imaging.heapBytes(threads), Math::max);
    }

    /** Each round stores seven grids, and the store may hold them twice. */
    public long diskBytes() {
        return imaging.diskBytes() + 16L * (rounds.size() + 1) * freedom.values().length * Double.BYTES;
    }

    public FinishRound round(int number, FinishState from) {
        return new FinishRound(
                rounds.get(number),
                preparation,
                cable(),
                new StartPrior(
                        start.logVelocity(),
                        trust.sigma(),
                        TrustTuning.AVERAGING * imaging.design().wavelength(),
                        priorWeight),
                from,
                freedom);
    }

    /** The start itself wherever no change was accepted. */
    public VelocityModel model(FinishState state) {
        VelocityModel own = imaging.medium().under(imaging.line().positions());
        return new VelocityModel(own.positions(), own.depth(), i -> {
            double[] column = own.column(i);
            return Numbers.tabulate(column.length, k -> {
                double changed = column[k]
                        * StrictMath.exp(state.change()
                                .sample(own.positions()[i], own.depth().at(k)));
                return Numbers.clamp(changed, Math.min(slowest, column[k]), Math.max(fastest, column[k]));
            });
        });
    }

    private Migration migration(FinishState state) {
        double wavelength = imaging.design().wavelength();
        Grid change =
                state.change().smoothed(RefineTuning.RAYS_ACROSS * wavelength, RefineTuning.RAYS_DOWN * wavelength);
        Grid squared = imaging.medium().squaredSlowness();
        Grid factors = Grid.of(squared.along(), squared.down(), (x, z) -> StrictMath.exp(-2 * change.sample(x, z)));
        Medium medium = new Medium(
                squared.with(Numbers.times(squared.values(), factors.values())),
                imaging.medium().surface());
        return new Migration(imaging.line(), imaging.conditioning(), medium, imaging.fromStations(), imaging.design());
    }
}
