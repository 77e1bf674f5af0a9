package beamvel.seismic;

import java.util.OptionalDouble;

/**
 * What the user knows that the headers do not say.
 *
 * @param cmpSpacing metres between CDP numbers
 */
public record ReadOptions(OptionalDouble cmpSpacing) {
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty());
}
