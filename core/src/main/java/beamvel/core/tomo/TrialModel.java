package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Surface;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RunGrid;
import beamvel.core.ray.Thomsen;
import beamvel.core.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model to trace.
 *
 * @param anisotropy η, or η and δ, on the same grid; none if the model is isotropic
 * @param blocks how many of log velocity, η and δ the rays' operator covers
 * @param parts the columns of it that each unit's rays can reach; empty once it has been cut down to one unit's
 */
public record TrialModel(
        Grid squaredSlowness, List<Field> anisotropy, int blocks, Surface surface, LobeLoss lobes, List<Grid> parts) {
    static TrialModel of(Grid logVelocity, Surface surface, LobeLoss lobes, List<Axis> windows) {
        return of(List.of(new Field(EarthState.LOG_VELOCITY, logVelocity)), surface, lobes, windows);
    }

    /** From the blocks of an earth model, of which it takes those that rays feel. */
    static TrialModel of(List<Field> fields, Surface surface, LobeLoss lobes, List<Axis> windows) {
        Grid logVelocity = EarthState.find(fields, EarthState.LOG_VELOCITY).orElseThrow();
        List<Field> anisotropy = Stream.of(Thomsen.ETA, Thomsen.DELTA)
                .flatMap(name -> fields.stream().filter(field -> field.name().equals(name)))
                .toList();
        Grid squared = Medium.of(logVelocity).squaredSlowness();
        return new TrialModel(
                squared,
                anisotropy,
                1 + anisotropy.size(),
                surface,
                lobes,
                Team.each(
                        windows.size(),
                        i -> squared.columns(
                                squared.along().nearest(windows.get(i).origin()),
                                windows.get(i).count())));
    }

    /** The same rays, with an operator for log velocity alone. */
    TrialModel velocityOnly() {
        return new TrialModel(squaredSlowness, anisotropy, 1, surface, lobes, parts);
    }

    TrialModel forUnit(int unit) {
        Grid part = parts.get(unit);
        return new TrialModel(
                part,
                anisotropy.stream()
                        .map(field -> new Field(
                                field.name(),
                                field.grid()
                                        .columns(firstColumn(unit), part.along().count())))
                        .toList(),
                blocks,
                surface,
                lobes,
                List.of());
    }

    /** Whether another model has this one's rays and operator. */
    boolean tracesLike(TrialModel other) {
        return blocks == other.blocks
                && anisotropy.size() == other.anisotropy.size()
                && Arrays.equals(squaredSlowness.values(), other.squaredSlowness.values())
                && IntStream.range(0, anisotropy.size())
                        .allMatch(i -> Arrays.equals(
                                anisotropy.get(i).grid().values(),
                                other.anisotropy.get(i).grid().values()));
    }

    /** The grids of an earth that the operator covers, in its order. */
    List<Grid> covered(EarthState earth) {
        return Stream.concat(
                        Stream.of(earth.logVelocity()), anisotropy.stream().map(field -> earth.field(field.name())))
                .limit(blocks)
                .toList();
    }

    /** Adds the units' back-projections, in their order, to the grids that the operator covers. */
    void addTo(EarthState back, List<RunGrid> byUnit) {
        List<Grid> grids = covered(back);
        int rows = squaredSlowness.down().count();
        int[] firsts = IntStream.range(0, byUnit.size()).map(this::firstColumn).toArray();
        Team.inParts(squaredSlowness.along().count(), rows, (from, to) -> {
            for (int unit = 0; unit < firsts.length; unit++) {
                RunGrid share = byUnit.get(unit);
                int end = Math.min(to, firsts[unit] + share.columnCount());
                for (int column = Math.max(from, firsts[unit]); column < end; column++) {
                    for (int block = 0; block < blocks; block++) {
                        share.addTo(
                                grids.get(block).values(), column * rows, column - firsts[unit], block * rows, rows);
                    }
                }
            }
        });
    }

    /** One block of values in the operator's shape, in which each column holds the layers of all blocks. */
    Grid block(int index, double[] values) {
        if (blocks == 1) {
            return squaredSlowness.with(values);
        }
        int rows = squaredSlowness.down().count();
        Grid block = zeros();
        for (int column = 0; column < block.along().count(); column++) {
            System.arraycopy(values, (column * blocks + index) * rows, block.values(), column * rows, rows);
        }
        return block;
    }

    int firstColumn(int unit) {
        return squaredSlowness.along().nearest(parts.get(unit).along().origin());
    }

    /** A change in the shape of the operator, as the rays' operator reads it. */
    RunGrid change(double[] values) {
        return RunGrid.of(values, blocks * squaredSlowness.down().count());
    }

    /** One unit's columns of a change. */
    RunGrid cut(RunGrid change, int unit) {
        return change.columns(firstColumn(unit), parts.get(unit).along().count());
    }

    Grid zeros() {
        return Grid.zeros(squaredSlowness.along(), squaredSlowness.down());
    }

    Medium medium() {
        return new Medium(squaredSlowness, surface, Thomsen.of(anisotropy).orElse(null));
    }
}
