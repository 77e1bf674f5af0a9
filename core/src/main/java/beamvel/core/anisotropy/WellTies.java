package beamvel.core.anisotropy;

import beamvel.core.Axis;
import beamvel.core.inverse.DataTerm;
import beamvel.core.tomo.ProblemPart;
import java.util.List;

/**
 * The wells that a tomography is held to.
 *
 * @param wells with depths from the model's datum, and none below its grid
 */
public record WellTies(List<Well> wells) implements ProblemPart {
    /** While the lobes are blurred, the wells' times are loosened by this share of the blur, or they would rule the steps. */
    private static final double BLUR_SHARE = 0.1;

    @Override
    public List<DataTerm> terms(Scope scope) {
        List<Well> own = within(scope);
        return own.isEmpty()
                ? List.of()
                : List.of(new WellTerm(WellTerm.Observation.of(
                        own,
                        scope.method().wavelength(),
                        BLUR_SHARE * scope.setting().lobes().blur())));
    }

    /** The wells under a segment's own midpoints, or beyond the line's end that it holds. */
    List<Well> within(Scope scope) {
        Axis whole = scope.method().along();
        Axis along = scope.along();
        double margin = scope.method().line().farHalfOffset();
        double from = along.origin() < whole.at(0.5) ? Double.NEGATIVE_INFINITY : along.origin() + margin;
        double to = along.last() > whole.at(whole.count() - 1.5) ? Double.POSITIVE_INFINITY : along.last() - margin;
        return wells.stream()
                .filter(well -> well.position() >= from && well.position() <= to)
                .toList();
    }
}
