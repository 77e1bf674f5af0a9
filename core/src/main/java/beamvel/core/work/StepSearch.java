package beamvel.core.work;

/** A line search between two trials. It only decides; whoever drives it finds the values. */
public interface StepSearch {
    /** A step along the line, and the objective there. */
    record Trial(double step, double value) {}

    boolean isSettled();

    /** The step to try next. */
    double proposal();

    /** The search after the proposed step has given this value, which may not be finite. */
    StepSearch given(double value);

    /** The best step so far; step 0 when none was better than the start. */
    Trial best();
}
