package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.model.Ground;
import beamvel.core.model.Grounded;
import beamvel.core.model.Surface;
import beamvel.core.ray.Medium;
import beamvel.core.signal.Conditioning;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.List;
import java.util.Optional;

/**
 * Kirchhoff prestack depth migration of common-offset classes:
 *
 * <pre>I(x, h) = Σ Δy √(cos θs cos θr) / (v √(π t / 2)) · D½ u(y, h, t),   t = T(y − h, x) + T(y + h, x)</pre>
 *
 * <p>The sum is over midpoints y. θs and θr are the rays' angles from the vertical at the image point x, v is the RMS
 * velocity, and D½ is the half derivative √(−iω). By stationary phase, a flat reflector then keeps the wavelet and, at
 * short offsets, the amplitude that it has on the conditioned traces.
 *
 * @param fromStations true to start the rays at each trace's own stations, false to start them on the medium's surface,
 *     to which the conditioning has shifted the traces
 */
public record Migration(
        Line line, Conditioning conditioning, Medium medium, boolean fromStations, MigrationDesign design)
        implements Stage<ImagePanel>, Stacking<FilteredGather, ImagePanel>, Grounded {
    /** The columns of a panel. */
    public static final int COLUMNS = 4 * KirchhoffKernel.LANES;

    @Override
    public String name() {
        return "migration";
    }

    @Override
    public Stacking<?, ImagePanel> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<ImagePanel, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public Ground ground() {
        return medium.surface().ground();
    }

    @Override
    public Class<ImagePanel> panelType() {
        return ImagePanel.class;
    }

    @Override
    public int panelCount() {
        return 1 + (design.along().count() - 1) / COLUMNS;
    }

    Axis columnsOf(int panel) {
        Axis along = design.along();
        return new Axis(Math.min(COLUMNS, along.count() - panel * COLUMNS), along.at(panel * COLUMNS), along.step());
    }

    @Override
    public int[] gathersOf(int panel) {
        Axis columns = columnsOf(panel);
        double half = (columns.last() - columns.origin()) / 2;
        return line.within(columns.origin() + half, half + design.aperture());
    }

    @Override
    public String describe(int panel) {
        return Text.format("the image from %.0f m", columnsOf(panel).origin());
    }

    @Override
    public FilteredGather condition(Gather gather) {
        SharedParts shared = SharedParts.of(this);
        Gather filtered = shared.filter().apply(conditioning.apply(gather));
        return new FilteredGather(filtered, shared.raysAround(this, filtered));
    }

    @Override
    public ImagePanel stack(int panel, List<FilteredGather> gathers) {
        return PanelSum.of(this, columnsOf(panel), gathers);
    }

    /** Where a station's rays start, below the datum. */
    double depthOf(Station station, boolean source) {
        Surface surface = medium.surface();
        return fromStations
                ? ground().datum() - station.elevation() + station.depth()
                : Numbers.interpolate(
                        source ? surface.sourceDepths() : surface.receiverDepths(),
                        surface.along().indexOf(station.position()));
    }

    /** The least heap: the traces and rays within the aperture, and for each thread its tables and a few panels. */
    @Override
    public long heapBytes(int threads) {
        double width = COLUMNS * design.along().step();
        int busy = Math.min(threads, panelCount());
        double midpoints = Math.min(line.length(), busy * width + 2 * design.aperture());
        double traces = (1 + midpoints / line.spacing()) * line.fullFold();
        double samples =
                TraceFilter.samplingOf(line.time(), conditioning.frequency()).count();
        double rows = design.rows().count();
        double cable = 4 * line.farHalfOffset();
        double rays = (2 + (midpoints + cable / 2) / design.tableSpacing()) * rows * StationRays.USUAL_BYTES_PER_ROW;
        double tables =
                (4 + (Math.min(line.length(), width + 2 * design.aperture()) + cable / 2) / design.tableSpacing())
                        * rows
                        * COLUMNS
                        * KirchhoffKernel.TABLE_FIELDS
                        * Float.BYTES;
        return (long) (traces * samples * Float.BYTES + rays + busy * (tables + 5.0 * COLUMNS * gatherBytes()));
    }

    /** The panels, twice while the store compacts, and the two files. */
    public long diskBytes() {
        return (long) (3.2 * design.along().count() * gatherBytes());
    }

    private double gatherBytes() {
        return design.offsets().count() * (240.0 + Float.BYTES * design.depth().count());
    }
}
