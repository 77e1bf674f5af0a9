package beamvel.core.land;

import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.beam.Beam;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.Surface;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.ShortSpread;
import beamvel.core.tuning.LandTuning;
import beamvel.core.work.History;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * The stage that checks the longest statics of a short line against its reflections. First arrivals fix those statics
 * only to about their own misfit, and on a short line they shift every midpoint's velocity alike. So where all reflections
 * sag by no more than such an error would give, the simpler earth is taken: plane beds, and a static.
 */
public record BendScan(NearSurface near, BeamTomography tomography) implements Stage<BeamPanel> {
    /** Left out on a line that is long enough to average its statics, and where first arrivals gave none. */
    public record Planned(LandSetup setup) implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            if (!setup.land().line().positioned()
                    || !ShortSpread.isNeeded(setup.land().line())) {
                return Optional.empty();
            }
            NearSurface near = setup.nearSurface(history);
            return near.refraction() == null
                    ? Optional.empty()
                    : Optional.of(new BendScan(near, setup.tomography(near, history.traces())));
        }
    }

    @Override
    public String name() {
        return "long statics";
    }

    @Override
    public Stacking<?, BeamPanel> stacking() {
        return tomography.beams();
    }

    @Override
    public Optional<Solver<BeamPanel, ?, ?>> solver() {
        return Optional.empty();
    }

    /** The near surface with the static that this stage's panels call for. */
    NearSurface corrected(History.Ended scan) {
        Line line = near.land().line();
        double half = line.length() / 2;
        double middle = line.positions()[0] + half;
        double bend = CommonBend.of(dips(scan));
        double misfits = Math.abs(bend)
                * half
                * half
                / 4
                / Objects.requireNonNull(near.refraction()).misfit();
        double taken = bend * Numbers.ramp(misfits, 2 * LandTuning.LONG_STATIC_MISFITS, LandTuning.LONG_STATIC_MISFITS);
        Function<List<Station>, double[]> statics = stations -> stations.stream()
                .mapToDouble(station -> CommonBend.delay(taken, station.position() - middle, half))
                .toArray();
        return taken == 0
                ? near
                : near.plus(
                        statics.apply(near.land().sources()),
                        statics.apply(near.land().receivers()));
    }

    private List<CommonBend.Dip> dips(History.Ended scan) {
        return Team.each(
                        tomography.beams().panelCount(),
                        panel -> tomography.beamsOf(panel, scan.panel(panel, BeamPanel.class)))
                .stream()
                .flatMap(List::stream)
                .map(each -> new CommonBend.Dip(
                        each.beam().midpoint(), each.beam().zeroOffsetTime(), levelSlope(each.beam()), each.weight()))
                .toList();
    }

    /** Without what the floating datum's own slope adds. */
    private double levelSlope(Beam beam) {
        Surface datum = tomography.surface();
        return -datum.horizontalSlowness(
                        beam.midpoint() - beam.halfOffset(), (beam.offsetSlope() - beam.midpointSlope()) / 2)
                - datum.horizontalSlowness(
                        beam.midpoint() + beam.halfOffset(), -(beam.offsetSlope() + beam.midpointSlope()) / 2);
    }
}
