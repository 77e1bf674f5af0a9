package beamvel.app.anisotropy;

import beamvel.app.beam.BeamJob;
import beamvel.app.job.RunView;
import beamvel.core.anisotropy.Well;
import beamvel.core.anisotropy.WellCheck;
import beamvel.core.anisotropy.WellPlan;
import beamvel.core.anisotropy.WellTies;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.TomographyState;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.Checkpoint;
import beamvel.storage.StoredStage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One well of a run, beside the models before and after it was used.
 *
 * @param after absent if the well was left out, or its stage has not begun
 * @param reach the depth of the deepest reflections
 */
record WellTie(WellCheck check, Medium before, @Nullable Medium after, double reach) {
    /** The wells as the run stored them, so their files are not needed. Empty until the stage before theirs has ended. */
    static List<WellTie> of(RunView<BeamTomography> run) {
        List<Well> wells = run.store().job().orElseThrow().getPlansList().stream()
                .map(RecordCodec::decodeNamed)
                .filter(WellPlan.class::isInstance)
                .flatMap(plan -> ((WellPlan) plan).wells().stream())
                .toList();
        Optional<StoredStage> untied = run.stages().stream()
                .filter(stored -> stored.stage() instanceof BeamTomography method
                        && method.part(WellTies.class).isEmpty())
                .reduce((earlier, later) -> later)
                .filter(stored ->
                        stored.latest().filter(Checkpoint::getFinished).isPresent());
        if (wells.isEmpty() || untied.isEmpty()) {
            return List.of();
        }
        BeamTomography method = (BeamTomography) untied.orElseThrow().stage();
        TomographyState state = untied.orElseThrow().state(TomographyState.class);
        Medium before = method.medium(state);
        Medium after = run.method().part(WellTies.class).isPresent() ? BeamJob.medium(run, run.lastIteration()) : null;
        return WellCheck.of(wells, method, state).stream()
                .map(check -> new WellTie(
                        check, before, check.isContradicted() ? null : after, WellCheck.reachOf(method, state)))
                .toList();
    }

    Well well() {
        return check.well();
    }

    /** The part of the well that the reflections can be compared with, or all of it if that is none. */
    Well compared() {
        return well().above(reach).orElse(well());
    }

    /** The largest mistie in metres, with its sign: positive where the model is too deep. */
    double worstMistie(Medium medium) {
        return Arrays.stream(compared().misties(medium)).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }
}
