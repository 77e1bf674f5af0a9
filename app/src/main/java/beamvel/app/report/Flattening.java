package beamvel.app.report;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.core.model.VelocityProfile;
import beamvel.core.moveout.ModelMoveout;
import beamvel.core.moveout.SemblancePanel;
import beamvel.core.signal.Conditioning;
import beamvel.seismic.Survey;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The gathers of a line, and what the first and the latest model make of them.
 *
 * @param before moveout with {@code start}
 * @param after moveout with {@code last}
 */
record Flattening(
        Survey survey,
        Conditioning conditioning,
        VelocityModel start,
        VelocityModel last,
        ModelMoveout before,
        ModelMoveout after) {
    private static final int VELOCITIES = 48;

    /** A gather with fewer traces shows no moveout, so its neighbours are joined to it. */
    private static final int LEAST_FOLD = 8;

    private static final int JOINED_FOLD = 24;

    double position(int index) {
        return survey.line().positions()[index];
    }

    Gather gather(int index) {
        return conditioning.apply(survey.read(index));
    }

    /** The gather to judge flatness on, with at most {@code most} traces spread over its offsets. */
    Gather joined(int index, int most) {
        Gather all = survey.line().fullFold() >= LEAST_FOLD ? survey.read(index) : withNeighbours(index);
        int[] kept = new int[Math.min(most, all.fold())];
        for (int j = 1; j < kept.length; j++) {
            kept[j] = j * (all.fold() - 1) / (kept.length - 1);
        }
        return conditioning.apply(all.select(kept));
    }

    private Gather withNeighbours(int index) {
        Line line = survey.line();
        List<Gather> parts = Arrays.stream(
                        line.within(position(index), (0.5 * JOINED_FOLD / line.fullFold() + 0.5) * line.spacing()))
                .mapToObj(survey::read)
                .toList();
        return Gather.join(parts).byOffset();
    }

    void addMidpoints(Page page) {
        int middle = page.midpoints()[page.midpoints().length / 2];
        AtomicReference<List<Figure>> central = new AtomicReference<>();
        page.chapter(Page.MIDPOINT)
                .text("With a good model, reflections are flat after moveout; events that still curve down are usually"
                        + " multiples. The RMS velocity runs through the peaks of semblance only where beds are flat and"
                        + " velocity is even along the line.")
                .atMidpoints(index -> {
                    List<Figure> figures = figures(index);
                    if (index == middle) {
                        central.set(figures);
                    }
                    return figures;
                });
        page.pictures.put("gathers.png", List.of(Objects.requireNonNull(central.get())));
    }

    private List<Figure> figures(int index) {
        Gather gather = joined(index, Raster.MOST_TRACES);
        Figure velocities = velocities(gather, index);
        if (gather.fold() == 0) {
            return List.of(velocities);
        }
        Raster recorded = Raster.traces(gather);
        return List.of(
                velocities,
                panel("Gather", recorded, recorded),
                panel("Moveout: start", Raster.traces(before.correct(gather, position(index))), recorded),
                panel("Moveout: final", Raster.traces(after.correct(gather, position(index))), recorded));
    }

    private Figure panel(String title, Raster traces, Raster scale) {
        return Figure.panel(title, "Offset (m)", "Time (s)")
                .over(traces.between(scale.low(), scale.high()))
                .yRange(Math.max(0, survey.line().time().origin()), after.time.last());
    }

    private Figure velocities(Gather gather, int index) {
        VelocityProfile first = start.profile(index);
        VelocityProfile profile = last.profile(index);
        double[] column = last.column(index);
        double[] depthTimes = Arrays.copyOf(profile.times(), column.length);
        double[] times = Figure.values(new Axis(101, 0, after.time.last() / 100));
        double slowest = 0.8 * Range.of(column).low();
        double fastest = Math.max(1.6 * slowest, 1.35 * profile.rmsAt(after.time.last()));
        Axis scanned = new Axis(VELOCITIES, slowest, (fastest - slowest) / (VELOCITIES - 1));
        return Figure.panel(
                        Text.format("Semblance at CDP %d", survey.line().cdps()[index]), "Velocity (m/s)", "Time (s)")
                .over(Raster.energy(SemblancePanel.of(gather, scanned, conditioning.frequency()), ""))
                .yRange(Math.max(0, survey.line().time().origin()), after.time.last())
                .line("interval", column, depthTimes, Ink.BLACK)
                .line("RMS", Numbers.tabulate(times.length, i -> profile.rmsAt(times[i])), times, Ink.RED)
                .dashed("start", Numbers.tabulate(times.length, i -> first.rmsAt(times[i])), times, Ink.ORANGE);
    }
}
