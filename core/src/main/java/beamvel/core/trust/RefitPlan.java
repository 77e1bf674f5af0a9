package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.LEAST_REFIT_BEAMS_PER_PANEL;
import static beamvel.core.tuning.TrustTuning.REFIT_BEAMS;

import beamvel.core.beam.BeamPanel;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.Refit;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.work.History;
import beamvel.core.work.Span;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Sets up every {@link Experiment} on every segment of the last tomography. */
public record RefitPlan() implements StagePlan {
    /** The tomography's schedule in half the iterations. */
    private static final List<Phase> BRIEF = List.of(
            new Phase("trend", Phase.Freedom.TREND, 0.08, false, 3),
            new Phase("regional", Phase.Freedom.REGIONAL, 0.06, true, 1),
            new Phase("beds", Phase.Freedom.ALL, 0.06, true, 2),
            new Phase("beds", Phase.Freedom.ALL, 0.03, true, 2),
            new Phase("sharpen", Phase.Freedom.ALL, 0.012, true, 2),
            new Phase("sharpen", Phase.Freedom.ALL, 0.004, true, 2));

    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended last = history.latest(BeamTomography.class).orElseThrow();
        BeamTomography method = (BeamTomography) last.stage();
        List<Span> segments = last.state(TomographyState.class).segments().stream()
                .map(SegmentState::panels)
                .toList();
        List<Refits.Trial> trials = Team.each(segments.size(), i -> trials(method, segments.get(i), last)).stream()
                .flatMap(List::stream)
                .toList();
        // A later stage may start from an earlier one's result, and an experiment that did would only confirm it.
        PriorInformation known =
                ((BeamTomography) history.all(BeamTomography.class).get(0).stage()).known();
        List<Phase> phases = BRIEF.stream()
                .filter(phase -> !known.holdTrend() || phase.freedom() == Phase.Freedom.ALL)
                .toList();
        return Optional.of(new Refits(
                method.with(known, Optimisation.DEFAULT, method.choice()).with(phases, method.parts()), trials));
    }

    @Override
    public boolean readsOnlyTheModel() {
        return true;
    }

    private static List<Refits.Trial> trials(BeamTomography method, Span segment, History.Ended last) {
        List<List<WeightedBeam>> beams = Team.each(
                segment.count(),
                i -> method.beamsOf(segment.first() + i, last.panel(segment.first() + i, BeamPanel.class)));
        double most = Math.max(LEAST_REFIT_BEAMS_PER_PANEL, REFIT_BEAMS / segment.count());
        double frequency = method.beams().design().frequency();
        return Arrays.stream(Experiment.values())
                .map(experiment -> new Refits.Trial(
                        experiment,
                        segment,
                        Team.each(
                                beams.size(),
                                i -> Refits.Sample.of(Refit.thin(experiment.select(beams.get(i), frequency), most)))))
                .toList();
    }
}
