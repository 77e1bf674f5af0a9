package beamvel.core.crs;

import beamvel.core.Axis;
import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.work.GatherBlocks;
import beamvel.core.work.Solver;
import beamvel.core.work.Stacking;
import beamvel.core.work.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The common-reflection-surface stack of Birgin, Biloti, Tygel and Santos. The search on a CMP gather is part of its
 * conditioning, so it is done once however many central points use the gather.
 *
 * @param surfaceVelocities v0 under each midpoint
 * @param estimate v0 as the data suggest it
 * @param estimated whether that is the one in use
 */
public record CrsStack(
        GatherBlocks blocks, CrsDesign design, double[] surfaceVelocities, double estimate, boolean estimated)
        implements Stage<CrsPanel>, Stacking<SearchedGather, CrsPanel> {
    /** The half-width of the widest aperture. */
    public double widestReach() {
        Axis times = design.times();
        return Numbers.maxAbs(Numbers.tabulate(times.count() + 2, i -> design.midpointReach(times.at(i))));
    }

    /** The heap that one block takes: its gathers in a message, decoded, and joined. */
    private long bytesInFlight() {
        Line line = blocks.line();
        long gathers = Math.min(line.count(), blocks.size() + 2 * Math.round(widestReach() / line.spacing()));
        return 3 * gathers * Float.BYTES * (line.fullFold() + 3) * SplineTraces.rowLength(design.splineTimes());
    }

    public long bytesPerMidpoint() {
        return (long) Float.BYTES * CrsTrace.ARRAYS * design.times().count();
    }

    @Override
    public Stacking<?, CrsPanel> stacking() {
        return this;
    }

    @Override
    public Optional<Solver<CrsPanel, ?, ?>> solver() {
        return Optional.empty();
    }

    @Override
    public int panelCount() {
        return blocks.count();
    }

    @Override
    public Class<CrsPanel> panelType() {
        return CrsPanel.class;
    }

    @Override
    public String describe(int panel) {
        return blocks.describe(panel);
    }

    @Override
    public int[] gathersOf(int panel) {
        double first = blocks.line().positions()[blocks.first(panel)];
        double last = blocks.line().positions()[blocks.end(panel) - 1];
        return blocks.line().within((first + last) / 2, (last - first) / 2 + widestReach());
    }

    @Override
    public SearchedGather condition(Gather gather) {
        return SearchedGather.of(design, design.conditioning().apply(gather));
    }

    /** Joins the gathers that {@link #gathersOf} names for a panel. */
    public Neighbourhood neighbourhood(int panel, List<SearchedGather> gathers) {
        int first = gathersOf(panel)[0];
        return new Neighbourhood(
                design, gathers, Arrays.copyOfRange(blocks.line().positions(), first, first + gathers.size()));
    }

    @Override
    public CrsPanel stack(int panel, List<SearchedGather> gathers) {
        Neighbourhood around = neighbourhood(panel, gathers);
        int first = gathersOf(panel)[0];
        return new CrsPanel(IntStream.range(blocks.first(panel), blocks.end(panel))
                .mapToObj(i -> MidpointSearch.run(
                        design, around, gathers.get(i - first), blocks.line().positions()[i], surfaceVelocities[i]))
                .toList());
    }

    @Override
    public long heapBytes(int atOnce) {
        return Math.min(atOnce + 1L, panelCount()) * bytesInFlight();
    }

    @Override
    public String name() {
        return "CRS stack";
    }
}
