package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.beam.BeamPanel;
import beamvel.core.inverse.DataTerm;
import beamvel.core.inverse.Posterior;
import beamvel.core.inverse.Smoothing;
import beamvel.core.model.Block;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.SplineModel;
import beamvel.core.work.Span;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inverse problem of one segment in each phase: its blocks of unknowns, and its list of data terms. */
public final class SegmentProblem {
    final List<Phase> phases;

    private final BeamTomography method;
    private final Axis along;
    private final List<Axis> windows;

    /** Building the bases is dear, and all iterations of a phase use the same. */
    private volatile @Nullable Built latest;

    private record Built(Background background, PhaseSetting setting, EarthModel model) {}

    public SegmentProblem(BeamTomography method, Segment segment) {
        this.method = method;
        along = segment.along();
        phases = method.phases();
        windows = segment.blocks().stream()
                .map(panels -> Segment.columnsFor(method, along, panels))
                .toList();
    }

    public EarthModel model(Background background, PhaseSetting setting) {
        Built known = latest;
        if (known == null || !known.background.equals(background) || !known.setting.isLike(setting)) {
            known = new Built(background, setting, build(background, setting));
            latest = known;
        }
        return known.model;
    }

    private EarthModel build(Background background, PhaseSetting setting) {
        if (setting.phase() >= phases.size()
                || !phases.get(setting.phase()).name().equals(setting.name())) {
            throw new BadInputException(
                    "the checkpoint is in the phase \"" + setting.name()
                            + "\", which this schedule does not have there.",
                    "Resume the run with the version of beamvel that made it, or start again in a new folder.");
        }
        ProblemPart.Scope scope = new ProblemPart.Scope(method, along, setting);
        SplineModel velocity = prior(background)
                .model(
                        phases.get(setting.phase())
                                .blurredAtLeast(setting.lobes().blur()),
                        setting.structure(),
                        setting.roughness());
        for (ProblemPart part : method.parts()) {
            velocity = part.reshape(scope, velocity);
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block(EarthState.LOG_VELOCITY, velocity)));
        method.parts().forEach(part -> blocks.addAll(part.blocks(scope)));
        return new EarthModel(blocks);
    }

    /** Its passes run over the segment's {@link #groups}. */
    public Posterior posterior(Background background, PhaseSetting setting, Optimisation.Curvature curvature) {
        EarthModel model = model(background, setting);
        List<DataTerm> terms = new ArrayList<>();
        terms.add(new BeamTerm(method.surface(), setting.lobes(), curvature, windows));
        terms.add(KnownVelocities.ofDirectArrival(method, along));
        Grid prior = method.known().prior();
        if (prior != null) {
            terms.add(KnownVelocities.ofPrior(method, along, prior));
        }
        method.parts().forEach(part -> terms.addAll(part.terms(new ProblemPart.Scope(method, along, setting))));
        terms.add(new Smoothing(model));
        return new Posterior(model, terms);
    }

    /** The units of a segment, from its own panels. */
    public static List<BeamGroup> groups(BeamTomography method, Segment segment, List<BeamPanel> panels) {
        List<Span> spans = segment.blocks();
        return Team.each(spans.size(), i -> {
            int from = spans.get(i).first() - segment.panels().first();
            return method.group(
                    spans.get(i), panels.subList(from, from + spans.get(i).count()));
        });
    }

    /** All blocks of a state. Before the first iteration there is only log velocity. */
    public List<Field> fields(SegmentState state) {
        PhaseSetting setting = state.setting();
        if (setting == null) {
            return List.of(
                    new Field(EarthState.LOG_VELOCITY, prior(state.background()).start()));
        }
        EarthModel model = model(state.background(), setting);
        return model.at(model.read(state.coefficients())).fields();
    }

    /** Those that lie on the model's grid. */
    List<Field> sections(SegmentState state) {
        return fields(state).stream()
                .filter(field -> field.grid().along().equals(along)
                        && field.grid().down().equals(method.down()))
                .toList();
    }

    VelocityPrior prior(Background background) {
        return new VelocityPrior(method, along, background);
    }

    BeamTerm beams(LobeLoss lobes) {
        return new BeamTerm(method.surface(), lobes, Optimisation.Curvature.BEAM, windows);
    }
}
