package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.core.GatherSource;
import beamvel.core.model.VelocityModel;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.seismic.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * What the application knows of a method: how to plan it for a survey, and how to turn its store into files.
 *
 * @param <M> the method's record
 */
public interface JobKind<M extends Record & Stage<?>> {
    /** The name in the store: the command, or for {@code invert} the method. */
    String name();

    Class<M> methodType();

    /** The kind that does this request, for a method that has more than one. They share its name. */
    default JobKind<?> variantFor(JobRequest request) {
        return this;
    }

    /** Derives every choice. Throws {@link BadInputException} for a survey or settings that cannot work. */
    M plan(Survey survey, Settings settings);

    /** The job's list of stages. It is made once, and stored. */
    default List<StagePlan> stages(M method, Survey survey, Settings settings) {
        return List.of(method);
    }

    /** The gathers that the method's panels are made from. */
    default GatherSource gathers(Survey survey, M method) {
        return survey;
    }

    /** Its files, which must not be the user's when it starts. One that is missing here is refused only when it is written. */
    default List<String> usualOutputs() {
        return List.of(
                "velocity.sgy",
                "velocity.rsf",
                "velocity.bin",
                "vrms.csv",
                "vrms.par",
                "coverage.sgy",
                "stack.sgy",
                "velocity.png",
                "gathers.png",
                "stack.png",
                "moveout.png");
    }

    /** The derived choices for {@code job.conf}, in the order to print. */
    Map<String, String> derived(M method);

    /** The velocity after an iteration, for methods that seek one. It is asked for, and read, on several threads. */
    default Optional<VelocityModel> model(RunView<M> run, int iteration) {
        return Optional.empty();
    }

    /** The isotropic model, counted from the ground, that has the moveout of {@link #model}. */
    default Optional<VelocityModel> moveoutModel(RunView<M> run, int iteration) {
        return model(run, iteration).map(run.ground()::flatten);
    }

    /** The seconds by which an event on the input's traces is later than its ray. */
    default double traceDelay(RunView<M> run) {
        return 0;
    }

    /** Whether it starts its rays from the stations' own elevations. */
    default boolean honoursRelief(M method) {
        return false;
    }

    /** From 0 to 1 on the grid of {@link #model}: how strongly the data constrain each cell of the latest model. */
    default Optional<IntFunction<double[]>> coverage(RunView<M> run) {
        return Optional.empty();
    }

    /** What the job will take, so that one that cannot fit is refused before any work. */
    default Needs needs(M method, int threads) {
        return new Needs(0, 0);
    }

    /** The most iterations that the solver can take, for the progress bar. */
    default OptionalInt mostIterations(M method) {
        return OptionalInt.empty();
    }

    /** What the latest checkpoint shows. Writes nothing. */
    Findings findings(RunView<M> run);

    /** Writes the output files from the latest checkpoint, and returns their names. */
    List<String> writeOutputs(RunView<M> run);
}
