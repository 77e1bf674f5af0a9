package beamvel.core.trust;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.ray.Medium;
import beamvel.core.refine.BandOutcome;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Refit;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.tuning.TrustTuning;
import beamvel.core.work.History;
import beamvel.core.work.Span;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Measures every {@link Symptom} of the last tomography, a segment at a time. */
public record EvidencePlan() implements StagePlan {
    private static final String JUDGED = "judged";
    private static final List<Symptom> SYMPTOMS = List.of(Symptom.values());

    @Override
    public Optional<Stage<?>> open(History history) {
        History.Ended last = history.latest(BeamTomography.class).orElseThrow();
        History.Ended refits = history.latest(Refits.class).orElseThrow();
        BeamTomography method = (BeamTomography) last.stage();
        TomographyState state = last.state(TomographyState.class);
        Medium medium = method.medium(state);
        Optional<BandOutcome> waveforms = BandOutcome.behind(method, history.ended());
        List<Span> segments =
                state.segments().stream().map(SegmentState::panels).toList();
        List<List<Field>> parts = Team.each(segments.size(), i -> {
            Span segment = segments.get(i);
            List<WeightedBeam> beams = Team.each(
                            segment.count(),
                            k -> method.beamsOf(segment.first() + k, last.panel(segment.first() + k, BeamPanel.class)))
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            Examination examination = new Examination(
                    method,
                    state,
                    medium,
                    segment,
                    beams,
                    experiment -> refits.panel(
                                    ((Refits) refits.stage()).panelOf(experiment, segment), Refits.Outcome.class)
                            .logVelocity(),
                    (x, z) -> waveforms.map(band -> band.remainingAt(x, z)).orElse(1.0));
            return Team.each(
                    SYMPTOMS.size() + 1,
                    k -> k == 0
                            ? new Field(JUDGED, examination.judged())
                            : new Field(SYMPTOMS.get(k - 1).name(), examination.of(SYMPTOMS.get(k - 1))));
        });
        Function<String, Grid> joined = name -> Refit.blend(
                method,
                segments,
                Cells.of(method).along(),
                parts.stream()
                        .map(part -> EarthState.find(part, name).orElseThrow())
                        .toList());
        Evidence whole = new Evidence(
                Team.each(
                        SYMPTOMS.size(),
                        k -> new Field(
                                SYMPTOMS.get(k).name(),
                                joined.apply(SYMPTOMS.get(k).name()))),
                joined.apply(JUDGED));
        return Optional.of(new Evidence(
                whole.symptoms(),
                withoutWildBase(
                        whole.judged(),
                        ErrorBars.of(whole, method.ground()).velocity(),
                        Examination.laidOut(
                                method,
                                medium,
                                method.line().positions()[method.line().count() / 2]))));
    }

    /** The verdict names its depth, and says more by leaving out a base that is a guess than by averaging it in. */
    private static Grid withoutWildBase(Grid judged, Grid sigma, double leastDepth) {
        Axis down = judged.down();
        int reach = down.nearest(ErrorBars.reach(judged));
        int last = reach;
        while (down.at(last - 1) >= leastDepth
                && last > (1 - TrustTuning.MOST_GIVEN_UP) * reach
                && ErrorBars.rms(sigma, ErrorBars.row(judged, last)) > TrustTuning.WILD_SIGMA) {
            last--;
        }
        int kept = last == reach ? down.count() : last;
        return judged.with(
                Numbers.tabulate(judged.values().length, i -> i % down.count() > kept ? 0 : judged.values()[i]));
    }
}
