package beamvel.core.migration;

/**
 * The inner loops of the migration. They work on a tile of {@link #LANES} neighbouring columns, one in each lane. A
 * table holds, for each of its rows, a run of lanes for each field. {@link ScalarKirchhoffKernel} explains the steps.
 */
public interface KirchhoffKernel {
    int LANES = 16;

    /** Where a field begins in a table's row: the time, the slowness at the station, and the ray's sine and weight. */
    int TIME = 0;

    int SLOWNESS = LANES;
    int SINE = 2 * LANES;
    int WEIGHT = 3 * LANES;
    int TABLE_FIELDS = 4;

    /** The table of a trace's own station also has the ray's cosine. */
    int COSINE = 4 * LANES;

    int STATION_FIELDS = 5;

    /** An operator has {@link #TIME} in samples, and then its weight and the start of its filtered trace. */
    int GAIN = LANES;

    int START = 2 * LANES;
    int OPERATOR_FIELDS = 3;

    /** A number under 2²² that is added to this is rounded, and then stands in the low bits of the sum. */
    float ROUNDER = 0x1.8p23f;

    /**
     * Where a station lies between two table stations.
     *
     * @param share of the way from the first to the second
     * @param across with {@code down}, the step from the first to the second
     * @param below how far the station is below that line
     * @param firstSquared with {@code secondSquared}, the squared slowness at each
     */
    record Between(float share, float across, float down, float below, float firstSquared, float secondSquared) {}

    /**
     * What turns two stations' tables into an operator.
     *
     * @param rate samples in a second
     * @param delay of the first sample, in samples
     * @param latest the last sample
     * @param fade one over the samples in which the trace's end fades
     * @param closed the cosine of the opening angle at which the mute has closed
     * @param opening one over the range of that cosine in which it opens
     * @param aliasing the samples by which neighbouring traces differ at a time slope of 1 s/m
     * @param filters the number of filtered traces, which lie {@code stride} apart
     */
    record Limits(
            float rate,
            float delay,
            float latest,
            float fade,
            float closed,
            float opening,
            float aliasing,
            int filters,
            int stride) {}

    /** Interpolates the rows from {@code first} to {@code last} of a station's table. */
    void interpolate(float[] before, float[] after, Between place, int first, int last, float[] station);

    /** Combines those rows of a source and a receiver with the aperture's taper, which has one value for each lane. */
    void combine(float[] source, float[] receiver, float[] taper, Limits limits, int first, int last, float[] operator);

    /**
     * Widens a triangular filter to a half width, from the one before.
     *
     * @param trace with {@code margin} zeros before its first sample
     * @param count a multiple of {@link #LANES}
     */
    void widen(float[] trace, int margin, int halfWidth, int count, float[] box, float[] triangle);

    /** Packs the mean and the difference of each two neighbouring samples, times {@code scale}, into one int. */
    void pack(float[] samples, float scale, int count, int[] packed, int at);

    /**
     * Adds a trace to the image between the operator's rows {@code first} and {@code last}.
     *
     * @param image {@code rowsPerCell} runs of lanes for each row of the operator
     * @param scratch room for one run
     */
    void sum(int[] packed, float[] operator, int first, int last, int rowsPerCell, float[] image, int[] scratch);
}
