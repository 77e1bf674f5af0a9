package beamvel.app.anisotropy;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.config.AnisotropyKeys;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.core.anisotropy.LongOffsetTest;
import beamvel.core.anisotropy.VtiBlocks;
import beamvel.core.anisotropy.Well;
import beamvel.core.anisotropy.WellCheck;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the summary says of anisotropy and wells. */
final class AnisotropyFindings {
    /** A tie is poor if it misses by more than this share of the well's depth, and by more than a quarter wavelength. */
    private static final double POOR_TIE = 0.015;

    private final RunView<BeamTomography> run;
    private final List<String> lines = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    AnisotropyFindings(RunView<BeamTomography> run) {
        this.run = run;
    }

    Findings addedTo(Findings earlier) {
        lines.addAll(earlier.lines());
        warnings.addAll(earlier.warnings());
        run.method().part(VtiBlocks.class).ifPresent(this::describe);
        WellTie.of(run).forEach(this::describe);
        return new Findings(lines, warnings);
    }

    private void describe(VtiBlocks blocks) {
        LongOffsetTest test = blocks.test();
        String doubt = test.isConclusive()
                ? "the long offsets do not clearly call for it."
                : "the offsets are too short to measure eta well.";
        lines.add("The model is anisotropic (VTI)"
                + switch (blocks.cause()) {
                    case LONG_OFFSETS ->
                        Text.format(
                                ": %.0f %% of the held-out long offsets arrive earlier than an isotropic earth allows, as with an eta of %.3f.",
                                100 * test.earlyShare(), test.eta());
                    case WELL -> " because no isotropic one ties the well, though " + doubt;
                    case USER -> " as asked, though " + doubt;
                });
        Medium medium = BeamJob.medium(run, run.lastIteration());
        double middle = run.method().line().positions()[run.method().line().count() / 2];
        double reach = WellCheck.reachOf(run.method(), run.state(run.lastIteration(), TomographyState.class));
        ToDoubleFunction<double[]> extreme =
                layers -> Arrays.stream(layers, 0, 1 + run.method().down().nearest(reach))
                        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
        double eta = extreme.applyAsDouble(medium.etaAt(middle));
        lines.add(
                blocks.delta() == null
                        ? Text.format(
                                "Eta reaches %.3f. Without a well delta stays 0, so depths are those of NMO velocity: in shale, often several per cent too deep. Give well.file to tie them.",
                                eta)
                        : Text.format(
                                "Eta reaches %.3f and delta %.3f. velocity.sgy is vertical velocity, and vrms.csv is NMO velocity.",
                                eta, extreme.applyAsDouble(medium.deltaAt(middle))));
    }

    private void describe(WellTie tie) {
        Well well = tie.well();
        double before = tie.worstMistie(tie.before());
        Medium after = tie.after();
        if (tie.check().isContradicted()) {
            warnings.add(
                    new Warning(
                            Text.format(
                                    "The seismic data contradict the well %s, so it is not used: the mistie of %+.0f m would take a delta of %.2f, which no real rock has.",
                                    well.name(), before, tie.check().meanDelta()),
                            "Check its place and units, whether its times are one-way, and the level from which its depths count."));
        }
        if (after == null) {
            return;
        }
        double left = tie.worstMistie(after);
        lines.add(Text.format(
                "The well %s lies at %.0f m along the line and %.0f m from it. Its largest mistie was %+.0f m, and is now %+.0f m.",
                well.name(), well.position(), well.aside(), before, left));
        if (well.logged()
                && well.top()
                        > run.method().ground().depthAt(well.position())
                                + run.method().wavelength()) {
            lines.add(Text.format(
                    "Its log begins at %.0f m, so it ties thicknesses below that depth, and delta above it is inferred.",
                    well.top()));
        }
        if (Findings.unconverged(run).isEmpty()
                && Math.abs(left)
                        > Math.max(
                                POOR_TIE * tie.compared().base(), run.method().wavelength() / 4)) {
            warnings.add(new Warning(
                    Text.format("The model still misses the well %s by %+.0f m.", well.name(), left),
                    run.settings().get(AnisotropyKeys.MODEL).equals("isotropic")
                            ? "An isotropic model may be unable to tie it. Leave anisotropy.model unset."
                            : "Compare them in the report, and look for a wrong pick or a wrong depth reference."));
        }
    }
}
