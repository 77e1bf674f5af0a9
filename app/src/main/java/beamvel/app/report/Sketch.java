package beamvel.app.report;

import beamvel.app.job.JobKind;
import beamvel.app.job.RunView;
import beamvel.core.Line;
import beamvel.core.model.VelocityModel;
import beamvel.core.moveout.ModelMoveout;
import beamvel.core.work.Stage;
import beamvel.core.work.Team;
import beamvel.messages.proto.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The chapters of a report that need no more than the model. They can be drawn while the image is still being made. */
public final class Sketch {
    /** A stack that would take more of the heap is written as it is made. */
    private static final double MOST_OF_HEAP = 0.05;

    /** When {@code stack.sgy} is written. */
    enum StackFile {
        NOW,
        LATER,
        NEVER
    }

    final Page page;
    private final Optional<Checkpoint> latest;

    private Sketch(Page page, Optional<Checkpoint> latest) {
        this.page = page;
        this.latest = latest;
    }

    /** Draws it in memory, and writes nothing. Empty if that would take too much of the heap. */
    public static <M extends Record & Stage<?>> Optional<Sketch> ahead(JobKind<M> kind, RunView<M> run) {
        Line line = run.survey().line();
        double stackBytes = (double) Double.BYTES * line.count() * line.time().count();
        return stackBytes > MOST_OF_HEAP * Runtime.getRuntime().maxMemory()
                ? Optional.empty()
                : Optional.of(of(kind, run, StackFile.LATER));
    }

    /** Whether the model has not changed since. */
    boolean shows(RunView<?> run) {
        return latest.equals(run.store().latest());
    }

    static <M extends Record & Stage<?>> Sketch of(JobKind<M> kind, RunView<M> run, StackFile stackFile) {
        Illustrated<M> own = Illustrated.of(kind);
        Line line = run.survey().line();
        Optional<Checkpoint> latest = run.store().latest();
        Supplier<DoubleBinaryOperator> dips = new Once<>(() -> own.dips(run));
        List<Supplier<Page>> parts = new ArrayList<>();
        latest.flatMap(checkpoint -> kind.model(run, checkpoint.getIteration())).ifPresent(last -> {
            parts.add(() -> Page.part(line, "velocity", part -> addVelocity(part, kind, run, last)));
            parts.add(() ->
                    Page.part(line, "gathers and stacks", part -> addGathers(part, kind, run, dips.get(), stackFile)));
        });
        parts.add(() -> Page.part(line, "method's own figures", part -> own.illustrate(run, part, dips)));
        Page page = new Page(line);
        Team.all(parts).forEach(page::append);
        return new Sketch(page, latest);
    }

    private static <M extends Record & Stage<?>> void addVelocity(
            Page page, JobKind<M> kind, RunView<M> run, VelocityModel last) {
        IntFunction<VelocityModel> models =
                iteration -> kind.model(run, iteration).orElseThrow();
        VelocityChapters chapters = new VelocityChapters(page, models, last, kind.coverage(run));
        chapters.addIterations(run.store().history());
        Truth.read(run.folder()).ifPresent(chapters::addTruth);
    }

    private static <M extends Record & Stage<?>> void addGathers(
            Page page, JobKind<M> kind, RunView<M> run, DoubleBinaryOperator dips, StackFile stackFile) {
        List<VelocityModel> models = Team.each(
                2, i -> kind.moveoutModel(run, i == 0 ? 0 : run.lastIteration()).orElseThrow());
        List<ModelMoveout> moveouts =
                Team.each(2, i -> new ModelMoveout(models.get(i), run.survey().line(), dips));
        Flattening gathers = new Flattening(
                run.survey(),
                Illustrated.of(kind).conditioning(run),
                models.get(0),
                models.get(1),
                moveouts.get(0),
                moveouts.get(1));
        StackChapters stacks = new StackChapters(page, gathers);
        switch (stackFile) {
            case NOW -> stacks.writeFile(run);
            case LATER -> stacks.prepareFile(run);
            case NEVER -> {}
        }
        gathers.addMidpoints(page);
        stacks.addStacks();
        stacks.addResiduals();
    }
}
