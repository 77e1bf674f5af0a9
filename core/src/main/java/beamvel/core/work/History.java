package beamvel.core.work;

import beamvel.core.GatherSource;
import java.util.List;
import java.util.Optional;

/**
 * What a stage can be planned from.
 *
 * @param ended the stages that have run, in order
 */
public record History(GatherSource traces, List<Ended> ended) {
    /** A stage with its results, which are read on demand. */
    public interface Ended {
        Stage<?> stage();

        <P> P panel(int index, Class<P> type);

        /** The last state of its solver. */
        <S> S state(Class<S> type);
    }

    /** The stages of one type, in order. */
    public List<Ended> all(Class<?> type) {
        return ended.stream().filter(each -> type.isInstance(each.stage())).toList();
    }

    public Optional<Ended> latest(Class<?> type) {
        return all(type).stream().reduce((earlier, later) -> later);
    }
}
