package beamvel.core.finish;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.migration.Migration;
import beamvel.core.ray.Medium;
import beamvel.core.refine.BandOutcome;
import beamvel.core.tuning.FinishTuning;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.BandDesign;
import beamvel.core.waveform.WaveformBand;
import beamvel.core.waveform.WaveformModel;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * Chooses the bands, the shots and the grid.
 *
 * @param sources the positions of the line's sources, rising
 * @param chosen the numbers of those that may be used
 * @param highest the top of the last band in Hz, or 0 to let the cost decide
 * @param iterations the most steps in a round
 * @param coupling with {@code damping}, the user's factors on σ and on the weight of the prior
 */
public record FinishPlanner(
        double[] sources,
        int[] chosen,
        double maxTime,
        double highest,
        int iterations,
        double coupling,
        double damping,
        double slowest,
        double fastest) {
    /** The model's grid, in cells of the last band. */
    private static final double COLUMN_CELLS = 0.8;

    private static final double ROW_CELLS = 0.5;

    /**
     * Plans a finish from the model of a migration.
     *
     * @param known from 0 where velocity is known, as in water, to 1
     * @param fitted the beam run's last band of waveforms, if it had any
     */
    public Finish plan(
            Migration imaging,
            StartTrust trust,
            ShotPreparation preparation,
            DoubleBinaryOperator known,
            Optional<BandOutcome> fitted) {
        Line line = imaging.line();
        double cable = preparation.cableOf(line);
        List<RoundDesign> rounds = rounds(imaging, cable, fitted.isPresent());
        Grid own = imaging.medium().squaredSlowness();
        Axis along = own.along();
        Axis down = own.down();
        if (!rounds.isEmpty()) {
            BandDesign last = rounds.get(rounds.size() - 1).band();
            along = Axis.covering(
                    line.positions()[0] - cable / 2,
                    line.positions()[0] + line.length() + cable / 2,
                    COLUMN_CELLS * last.cell());
            down = Axis.covering(0, last.depth() + last.cell(), ROW_CELLS * last.cell());
        }
        Grid sigma = trust.sigma();
        Grid free = Grid.of(along, down, known);
        Grid density = fitted.isPresent()
                ? Grid.of(along, down, fitted.get().model().logDensity()::sample)
                : free.map(share -> RefineTuning.WATER_DENSITY * (1 - share));
        return new Finish(
                imaging,
                trust,
                preparation,
                new WaveformModel(logVelocity(imaging.medium(), along, down), density, free),
                Grid.of(
                        along,
                        down,
                        (x, z) -> known.applyAsDouble(x, z)
                                * Math.min(1, 100 * sigma.sample(x, z) / FinishTuning.FREE_SIGMA)),
                FinishTuning.PRIOR_WEIGHT * damping * damping,
                slowest,
                fastest,
                rounds);
    }

    private static Grid logVelocity(Medium medium, Axis along, Axis down) {
        Axis layers = medium.squaredSlowness().down();
        return new Grid(along, down, Numbers.concatenate(Team.each(along.count(), i -> {
            double[] column = medium.velocitiesAt(along.at(i));
            return Numbers.tabulate(
                    down.count(), k -> StrictMath.log(Numbers.interpolate(column, layers.indexOf(down.at(k)))));
        })));
    }

    /** From the highest band that a beam run fits, upwards. Empty if there are too few shots to hold some out. */
    private List<RoundDesign> rounds(Migration imaging, double cable, boolean fitted) {
        double dominant = imaging.conditioning().frequency();
        double duration =
                Math.min(Math.min(maxTime, imaging.line().time().last()), RefineTuning.LONGEST_RECORD / dominant);
        double top = Math.min(
                FinishTuning.HIGHEST_SHARE * dominant, highest > 0 ? highest / FinishTuning.TOP_PER_PEAK : dominant);
        int last = RefineTuning.BAND_PERIODS.size() - 1;
        double lowest = Math.min(top, RefineTuning.bandPeak(last, duration, dominant))
                / StrictMath.pow(FinishTuning.BAND_RATIO, fitted ? 0 : FinishTuning.EXTRA_LOW_BANDS);
        List<RoundDesign> rounds = new ArrayList<>();
        double seconds = 0;
        for (double peak = lowest; peak <= 1.001 * top && chosen.length > 0; peak *= FinishTuning.BAND_RATIO) {
            BandDesign band = BandDesign.of(imaging.medium(), imaging.line(), peak, dominant, duration);
            List<WaveformBand.Patch> patches = patches(band, cable);
            if (patches.isEmpty()) {
                continue;
            }
            List<RoundDesign> pair = List.of(
                    new RoundDesign(band, patches, RefineTuning.COUPLING * coupling * coupling, iterations),
                    new RoundDesign(band, patches, Double.POSITIVE_INFINITY, iterations));
            seconds += pair.stream()
                    .mapToDouble(round -> round.seconds(cable) / patches.size())
                    .reduce(0, Double::sum);
            if (highest == 0 && !rounds.isEmpty() && seconds > FinishTuning.PATCH_SECONDS) {
                break;
            }
            rounds.addAll(pair);
        }
        return rounds;
    }

    private List<WaveformBand.Patch> patches(BandDesign band, double cable) {
        return WaveformBand.patches(
                        Numbers.tabulate(chosen.length, i -> sources[chosen[i]]), band.shotSpacing(cable), cable)
                .stream()
                .map(patch -> new WaveformBand.Patch(
                        Arrays.stream(patch.shots()).map(i -> chosen[i]).toArray()))
                .toList();
    }
}
