package beamvel.core.refraction;

import beamvel.core.Gather;
import beamvel.core.signal.TraceStep;
import beamvel.core.work.History;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The stage that picks first arrivals. Each panel is one shot.
 *
 * @param cleaning what is done to the traces first
 */
public record FirstBreakPicking(int panelCount, List<TraceStep> cleaning, FirstBreakPicker picker)
        implements Stage<FirstBreaks>, Stacking<FirstBreaks, FirstBreaks> {
    /** The picks of the whole line. */
    public static FirstBreaks all(History.Ended picking) {
        return FirstBreaks.of(IntStream.range(0, picking.stage().stacking().panelCount())
                .mapToObj(shot -> picking.panel(shot, FirstBreaks.class))
                .flatMap(FirstBreaks::stream)
                .toList());
    }

    @Override
    public String name() {
        return "first breaks";
    }

    @Override
    public Stacking<?, FirstBreaks> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<FirstBreaks, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Class<FirstBreaks> panelType() {
        return FirstBreaks.class;
    }

    @Override
    public boolean readsShots() {
        return true;
    }

    @Override
    public int[] gathersOf(int panel) {
        return new int[] {panel};
    }

    @Override
    public String describe(int panel) {
        return "shot " + (panel + 1) + " along the line";
    }

    @Override
    public FirstBreaks condition(Gather shot) {
        return picker.pick(TraceStep.applyAll(cleaning, shot));
    }

    @Override
    public FirstBreaks stack(int panel, List<FirstBreaks> shots) {
        return shots.get(0);
    }
}
