package beamvel.seismic;

import java.util.Optional;

/** Geometry from outside the trace headers, which overrules them. */
public sealed interface ExternalGeometry permits SurveyedGeometry, NominalGeometry {
    /** Whether its lengths are feet rather than metres; empty if they are in the unit of the headers. */
    Optional<Boolean> feet();
}
