package beamvel.core.work;

import beamvel.core.Gather;
import java.util.List;

/**
 * The first half of a stage. Each panel is computed once, from a few neighbouring gathers, and is kept in the store.
 * It is a public record. It is called from several threads, and its results depend on the arguments alone.
 *
 * @param <C> a conditioned gather
 * @param <P> a panel
 */
public interface Stacking<C extends Record, P extends Record> {

    Class<P> panelType();

    int panelCount();

    /** The gathers that a panel needs. They advance along the line with the panel's number. */
    int[] gathersOf(int panel);

    /** Where a panel is, for messages: "CDP 601". */
    String describe(int panel);

    C condition(Gather gather);

    P stack(int panel, List<C> gathers);

    /** Whether {@link #gathersOf} names shots instead of midpoints. */
    default boolean readsShots() {
        return false;
    }
}
