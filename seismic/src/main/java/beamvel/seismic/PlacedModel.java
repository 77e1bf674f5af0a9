package beamvel.seismic;

import beamvel.core.Axis;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.model.VelocityModel;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A velocity model on its own columns, with their positions along the line.
 *
 * @param datum the elevation of its depth 0, if it states one
 * @param section false for a table, whose last velocity is meant to hold below its last depth
 */
public record PlacedModel(VelocityModel model, OptionalDouble datum, boolean section) {
    /** The model with depths from another datum. Its first velocity holds above it. */
    public VelocityModel below(double otherDatum) {
        double lower = otherDatum - datum.orElse(otherDatum);
        // Headers hold a datum to a centimetre.
        if (Math.abs(lower) < 0.011) {
            return model;
        }
        Axis own = model.depth();
        Axis depth = Axis.covering(
                0, Numbers.clamp(own.last() + lower, own.step(), own.step() * Limits.SAMPLES), own.step());
        return new VelocityModel(model.positions(), depth, i -> {
            double[] column = model.column(i);
            return Numbers.tabulate(depth.count(), k -> Numbers.interpolate(column, own.indexOf(depth.at(k) - lower)));
        });
    }

    /** This model under each midpoint of a line. Beyond its ends, its edge columns hold. */
    public PlacedModel under(Line line) {
        return new PlacedModel(
                new VelocityModel(line.positions(), model.depth(), Section.columnsAt(model, i -> line.positions()[i])),
                datum,
                section);
    }

    /** The position of a CDP number, which may lie between or beyond those of the line. */
    public static DoubleUnaryOperator positionOfCdp(Line line) {
        double[] cdps = Numbers.tabulate(line.count(), i -> line.cdps()[i]);
        double last = cdps[cdps.length - 1];
        double step = last > cdps[0] ? line.length() / (last - cdps[0]) : line.spacing();
        return cdp ->
                Numbers.interpolate(cdps, line.positions(), cdp) + step * (cdp - Numbers.clamp(cdp, cdps[0], last));
    }
}
