package beamvel.core.tomo;

import beamvel.core.Grid;

/**
 * A model to trace, and the columns of it that each unit's rays can reach.
 *
 * @param firstColumns empty once the model has been cut down to one unit's columns
 */
public record Trial(Grid logVelocity, Focus focus, int[] firstColumns, int[] widths) {
    Trial forUnit(int unit) {
        return new Trial(cut(logVelocity, unit), focus, new int[0], new int[0]);
    }

    /** One unit's columns of values on the whole grid; empty stays empty. */
    double[] cut(double[] values, int unit) {
        return values.length == 0 ? values : cut(logVelocity.with(values), unit).values();
    }

    Grid zeros() {
        return Grid.zeros(logVelocity.along(), logVelocity.down());
    }

    private Grid cut(Grid whole, int unit) {
        return whole.columns(firstColumns[unit], widths[unit]);
    }
}
