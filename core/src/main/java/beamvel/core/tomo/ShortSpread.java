package beamvel.core.tomo;

import static beamvel.core.tuning.PriorTuning.LOCAL_SPREAD;
import static beamvel.core.tuning.PriorTuning.REGIONAL_SPREAD;
import static beamvel.core.tuning.SegmentTuning.SHORT_LINE_CABLES;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * The prior for a line that is hardly longer than its cable. There the rays of every midpoint cross the whole line, and
 * a velocity that curves along the line gives the moveout of one that rises with depth. Statics as long as half the spread,
 * which delay all reflections alike, are then cheaply explained by such a curve and a far too slow middle. So on such a
 * line velocity may tilt, but not curve.
 */
public record ShortSpread() implements ProblemPart {
    public static boolean isNeeded(Line line) {
        return line.length() < SHORT_LINE_CABLES * 2 * line.farHalfOffset();
    }

    @Override
    public SplineModel reshape(Scope scope, SplineModel velocity) {
        Map<String, Basis> bases = velocity.named();
        bases.replaceAll((name, basis) -> name.equals("regional")
                ? tilt(scope)
                : name.startsWith("local") && basis instanceof TensorBasis local
                        ? new TensorBasis(
                                local.lateral(),
                                local.vertical(),
                                Numbers.tabulate(local.spreads().length, i -> LOCAL_SPREAD),
                                Basis.GAUSSIAN)
                        : basis);
        return new SplineModel(velocity.background(), velocity.freedom(), bases);
    }

    private static Basis tilt(Scope scope) {
        Line line = scope.method().line();
        Axis down = scope.method().down();
        double middle = line.positions()[0] + line.length() / 2;
        DMatrixRMaj ramp = DMatrixRMaj.wrap(
                scope.along().count(),
                1,
                Numbers.tabulate(scope.along().count(), i -> (scope.along().at(i) - middle) / line.length()));
        TensorBasis layers =
                TensorBasis.layered(scope.along(), down, down.last() / 1.5, REGIONAL_SPREAD, Basis.GAUSSIAN);
        return new TensorBasis(
                DConvertMatrixStruct.convert(ramp, (DMatrixSparseCSC) null, 0),
                layers.vertical(),
                layers.spreads(),
                Basis.GAUSSIAN);
    }

    /** The beds of a short line are planes: each layer has the mean slope of the part of it that lies under the line. */
    static Structure planar(Structure structure, Line line) {
        Grid slopes = structure.slopes();
        int first = slopes.along().nearest(line.positions()[0]);
        int last = slopes.along().nearest(line.positions()[line.count() - 1]);
        double[] means = Numbers.tabulate(
                slopes.down().count(),
                k -> IntStream.rangeClosed(first, last)
                        .mapToDouble(i -> slopes.get(i, k))
                        .average()
                        .orElseThrow());
        return new Structure(
                new Grid(new Axis(1, 0, 1), slopes.down(), means), structure.reflectors(), structure.contrast());
    }
}
