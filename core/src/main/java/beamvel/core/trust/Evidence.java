package beamvel.core.trust;

import beamvel.core.Gather;
import beamvel.core.Grid;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;

/**
 * All that the error bars and the verdict are made from. It is a stage without panels, so it stays when a run is cleaned.
 *
 * @param symptoms a grid for each {@link Symptom}, under its name
 * @param judged from 0 to 1: the cells that the verdict speaks of, under high fold and among the reflections
 */
public record Evidence(List<Field> symptoms, Grid judged) implements Stage<Evidence.Nothing> {
    /** The panel that there never is, and the stacking that makes none. */
    public record Nothing() implements Stacking<Gather, Nothing> {
        @Override
        public Class<Nothing> panelType() {
            return Nothing.class;
        }

        @Override
        public int panelCount() {
            return 0;
        }

        @Override
        public int[] gathersOf(int panel) {
            return new int[0];
        }

        @Override
        public String describe(int panel) {
            return "the error bars";
        }

        @Override
        public Gather condition(Gather gather) {
            return gather;
        }

        @Override
        public Nothing stack(int panel, List<Gather> gathers) {
            return this;
        }
    }

    /** Zero for a symptom that the version which made the run did not measure. */
    public Grid of(Symptom symptom) {
        return EarthState.find(symptoms, symptom.name()).orElseGet(() -> judged.map(value -> 0));
    }

    @Override
    public String name() {
        return "error bars";
    }

    @Override
    public Stacking<?, Nothing> stacking() {
        return new Nothing();
    }

    @Override
    public Optional<Solver<Nothing, ?, ?>> solver() {
        return Optional.empty();
    }
}
