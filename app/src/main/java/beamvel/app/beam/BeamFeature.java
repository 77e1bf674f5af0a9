package beamvel.app.beam;

import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.core.model.VelocityModel;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.StagePlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One part of what {@code invert} does around the tomography, such as the work for a land line, or the image. */
public interface BeamFeature {
    /**
     * The first tomography, if this feature's kind of line needs its own. The first feature that gives one decides. It is
     * called before the run folder is touched, so it is also the place to refuse settings.
     */
    default Optional<BeamTomography> plan(BeamSettings asked) {
        return Optional.empty();
    }

    /** The job's list of stages with this feature's put in. It begins as the first tomography alone. */
    default List<StagePlan> stages(List<StagePlan> earlier, BeamTomography first, BeamSettings asked) {
        return earlier;
    }

    /** The model as users get it, with what the rays do not cross put in. */
    default VelocityModel complete(BeamTomography method, VelocityModel model) {
        return model;
    }

    /** Adds the choices that it made, for {@code job.conf}. */
    default void derived(BeamTomography method, Map<String, String> choices) {}

    /** The findings with this feature's put in. The job need not have finished. */
    default Findings findings(RunView<BeamTomography> run, Findings earlier) {
        return earlier;
    }

    /** The files that it may write. */
    default List<String> usualOutputs() {
        return List.of();
    }

    /** Returns the names of the files written. The job need not have finished. */
    default List<String> writeOutputs(RunView<BeamTomography> run) {
        return List.of();
    }

    /** It may be called as soon as the model is final. */
    default void illustrate(RunView<BeamTomography> run, Page page) {}

    /** Draws the results of the stages that follow the model. */
    default void illustrateAfterTheModel(RunView<BeamTomography> run, Page page) {}
}
