package beamvel.core.tuning;

/** How a long line is cut. The lengths follow from the reach of the rays; the likenesses are checked on faulted and seamed copies of a synthetic line. */
public final class SegmentTuning {
    /** A segment's own part is about this many cables long. Rays link nothing further apart, and horizons drift. */
    public static final double SEGMENT_CABLES = 1.5;

    /** A line of fewer cables is one segment. */
    public static final double LONG_LINE_CABLES = 6;

    /** It reaches this many cables into each neighbour, so that its own part is crossed by all its rays. */
    public static final double OVERLAP_CABLES = 0.6;

    /** Enough work to outweigh a message and the columns that neighbouring blocks both need. */
    public static final int PANELS_PER_GROUP = 12;

    /** Beams meet if their times differ by less than this many periods. */
    public static final double MEETING_TOLERANCE = 0.5;

    /** At a break, likeness falls below this share of what is usual on both sides. Under a strong lens it stays above. */
    public static final double BROKEN_LIKENESS = 0.6;

    /** Where likeness is usually lower than this, the data are too noisy or the beds too complex to tell. */
    public static final double CLEAR_LIKENESS = 0.5;

    /** On a line of fewer cables, velocity may not curve along the line. */
    public static final double SHORT_LINE_CABLES = 1.3;

    private SegmentTuning() {}
}
