package beamvel.app.dso;

import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.migrate.StoredImage;
import beamvel.app.output.VelocityFiles;
import beamvel.app.trust.UncertaintyFiles;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.finish.Finish;
import beamvel.core.finish.FinishState;
import beamvel.core.finish.StartTrust;
import beamvel.core.model.VelocityModel;
import beamvel.core.trust.ErrorBars;
import beamvel.core.trust.Verdict;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.waveform.PatchFit;
import beamvel.core.waveform.WaveformModel;
import beamvel.seismic.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** What the latest round of a finish has left, in the users' terms. */
final class FinishResult {
    final Finish method;
    final FinishState state;
    final VelocityModel model;
    private final RunView<Finish> run;
    private final double wavelength;

    FinishResult(RunView<Finish> run) {
        this.run = run;
        method = run.method();
        state = run.state(run.lastIteration(), FinishState.class);
        model = method.model(state);
        wavelength = method.imaging().design().wavelength();
    }

    StartTrust trust() {
        return method.trust().after(state.change(), wavelength);
    }

    IntFunction<double[]> columnsOf(Grid grid) {
        return i -> UncertaintyFiles.column(grid, model.positions()[i], model.depth());
    }

    Findings findings() {
        List<String> lines = new ArrayList<>(List.of(outcome()));
        StoredImage.of(run).ifPresent(image -> lines.addAll(image.describe()));
        Verdict verdict = trust().verdict();
        return new Findings(lines, List.of())
                .with(Findings.unconverged(run)
                        .map(doubt -> verdict.with(Verdict.Grade.DOUBTFUL, doubt))
                        .orElse(verdict)
                        .contradictedBy(run.survey().contradictions().stream()
                                .filter(doubt -> !verdict.doubts().contains(doubt))
                                .toList()));
    }

    private String outcome() {
        OptionalInt accepted = state.lastAccepted();
        if (accepted.isPresent()) {
            return Text.format(
                    "The waveforms around %.1f Hz and below moved the start by %.1f %% (RMS). The model explains %.0f %% of their signal in shots that were held out.",
                    method.rounds().get(accepted.getAsInt()).band().peak(),
                    method.trust().sizeOf(state.change(), wavelength),
                    100 - 100 * state.outcomes().get(accepted.getAsInt()).after());
        }
        if (method.rounds().isEmpty()) {
            return Text.format(
                    "The start is returned unchanged: an update is tested on shots that are held out, and that takes %d shots or more, spread along the line.",
                    PatchFit.HELD_OUT_EVERY);
        }
        return Text.format(
                "The start is returned unchanged: no update helped the shots that were held out. Acoustic waves in two dimensions explain at most %.0f %% of their signal, and %.0f %% is needed.",
                100
                        - 100
                                * Math.min(
                                        1,
                                        state.outcomes().stream()
                                                .mapToDouble(FinishState.Outcome::after)
                                                .min()
                                                .orElse(1)),
                100 * RefineTuning.DECISIVE_EXPLAINED);
    }

    /** The part of log impedance that is finer than a wavelength. */
    Grid reflectivity() {
        WaveformModel earth = state.model();
        Grid impedance = earth.logVelocity()
                .with(Numbers.plus(
                        earth.logDensity().values(),
                        1 + WaveformModel.GARDNER,
                        earth.logVelocity().values()));
        return impedance.with(Numbers.plus(
                impedance.values(), -1, impedance.smoothed(0, wavelength).values()));
    }

    /** Writes all but the velocity, and returns the files' names. */
    List<String> write() {
        List<String> names = new ArrayList<>(List.of("reflectivity.sgy", "reflectivity-stack.sgy"));
        Section stack = Section.under(
                run.survey(), "reflectivity, common to all shots", true, model.depth(), columnsOf(reflectivity()));
        names.forEach(name -> run.write(name, stack));
        StartTrust trust = trust();
        Grid coverage = trust.coverage();
        names.add(VelocityFiles.writeCoverage(run, model.depth(), columnsOf(coverage == null ? lit() : coverage)));
        ErrorBars bars = trust.bars();
        if (bars != null) {
            names.addAll(UncertaintyFiles.write(run, bars, model.depth()));
        }
        StoredImage.of(run).ifPresent(image -> names.addAll(image.write(run)));
        return names;
    }

    /** Without the beams' coverage: the share of the reflectivity's energy that lies deeper, as RMS. */
    private Grid lit() {
        Grid below = reflectivity().map(Numbers::square);
        int rows = below.down().count();
        double[] sums = below.values();
        for (int i = sums.length - 2; i >= 0; i--) {
            sums[i] += i % rows == rows - 1 ? 0 : sums[i + 1];
        }
        return below.with(Numbers.tabulate(
                sums.length, i -> Math.sqrt(sums[i] / (sums[i - i % rows] + Double.MIN_NORMAL))));
    }
}
