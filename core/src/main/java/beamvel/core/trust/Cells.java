package beamvel.core.trust;

import static beamvel.core.tuning.TrustTuning.AVERAGING;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.beam.BeamStacking;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.Span;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** The coarse cells on which errors are judged: a wavelength wide and half a wavelength thick. */
record Cells(Axis along, Axis down, double wavelength) {
    static Cells of(BeamTomography method) {
        double first = method.line().positions()[0];
        double wavelength = method.wavelength();
        return new Cells(
                Axis.covering(
                        first,
                        first + method.line().length(),
                        Math.max(wavelength, method.line().spacing())),
                Axis.covering(
                        0,
                        method.down().last(),
                        Math.max(wavelength / 2, method.down().step())),
                wavelength);
    }

    /** Those of the line that lie under some panels, or between them and the next. */
    static Cells under(BeamTomography method, Span panels) {
        Cells line = of(method);
        BeamStacking stacking = method.beams();
        int first = panels.first() == 0 ? 0 : line.along.nearest(stacking.midpointOf(panels.first() - 1));
        int last = panels.last() == stacking.panelCount() - 1
                ? line.along.count() - 1
                : line.along.nearest(stacking.midpointOf(panels.last() + 1));
        return new Cells(
                new Axis(last - first + 1, line.along.at(first), line.along.step()), line.down, line.wavelength);
    }

    Grid of(DoubleBinaryOperator value) {
        return Grid.of(along, down, value);
    }

    /** A grid with a value for the index of each cell. */
    Grid each(IntToDoubleFunction value) {
        return new Grid(along, down, Numbers.tabulate(along.count() * down.count(), value));
    }

    /** A field of the model, averaged over about a wavelength of depth. */
    Grid averaged(Grid field) {
        int first = field.along().nearest(along.origin() - field.along().step());
        int count = field.along().nearest(along.last() + field.along().step()) - first + 1;
        return of(field.columns(first, count).smoothed(0, AVERAGING * wavelength)::sample);
    }

    /** Gaussian smoothing over so many wavelengths across and down. */
    double[] smoothed(Grid grid, double across, double deep) {
        return grid.smoothed(across * wavelength, deep * wavelength).values();
    }
}
