package beamvel.seismic;

import java.util.Optional;

/** Geometry that gives the source and the receiver of each record and channel. */
public non-sealed interface SurveyedGeometry extends ExternalGeometry {
    record Link(Site source, Site receiver) {}

    /** The file that holds the records and channels. */
    String name();

    /** The line of that file on which its rows start. */
    int firstLine();

    /** Rising. */
    int[] records();

    Optional<Link> find(int record, int channel);
}
