package beamvel.core.tomo;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Surface;
import beamvel.core.ray.Medium;
import beamvel.core.ray.RunGrid;
import beamvel.core.ray.Thomsen;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model to trace.
 *
 * @param anisotropy η, or η and δ, on the grid of log velocity; none if the model is isotropic
 * @param blocks how many of log velocity, η and δ the rays' operator covers
 * @param parts the columns of it that each unit's rays can reach; empty once it has been cut down to one unit's
 */
public record TrialModel(
        Grid logVelocity, List<Field> anisotropy, int blocks, Surface surface, LobeLoss lobes, List<Grid> parts) {
    static TrialModel of(Grid logVelocity, Surface surface, LobeLoss lobes, List<Axis> windows) {
        return of(List.of(new Field(EarthState.LOG_VELOCITY, logVelocity)), surface, lobes, windows);
    }

    /** From the blocks of an earth model, of which it takes those that rays feel. */
    static TrialModel of(List<Field> fields, Surface surface, LobeLoss lobes, List<Axis> windows) {
        Grid logVelocity = EarthState.find(fields, EarthState.LOG_VELOCITY).orElseThrow();
        List<Field> anisotropy = Stream.of(Thomsen.ETA, Thomsen.DELTA)
                .flatMap(name -> fields.stream().filter(field -> field.name().equals(name)))
                .toList();
        return new TrialModel(
                logVelocity,
                anisotropy,
                1 + anisotropy.size(),
                surface,
                lobes,
                windows.stream()
                        .map(window ->
                                logVelocity.columns(logVelocity.along().nearest(window.origin()), window.count()))
                        .toList());
    }

    /** The same rays, with an operator for log velocity alone. */
    TrialModel velocityOnly() {
        return new TrialModel(logVelocity, anisotropy, 1, surface, lobes, parts);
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
                && Arrays.equals(logVelocity.values(), other.logVelocity.values())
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

    /** Zeros in the operator's shape: each column holds the layers of all its blocks. */
    Grid operatorZeros() {
        Axis down = logVelocity.down();
        return Grid.zeros(logVelocity.along(), new Axis(blocks * down.count(), down.origin(), down.step()));
    }

    /** One block of values in the operator's shape. */
    Grid block(int index, double[] values) {
        if (blocks == 1) {
            return logVelocity.with(values);
        }
        int rows = logVelocity.down().count();
        Grid block = zeros();
        for (int column = 0; column < block.along().count(); column++) {
            System.arraycopy(values, (column * blocks + index) * rows, block.values(), column * rows, rows);
        }
        return block;
    }

    int firstColumn(int unit) {
        return logVelocity.along().nearest(parts.get(unit).along().origin());
    }

    /** A change in the shape of the operator, as the rays' operator reads it. */
    RunGrid change(double[] values) {
        return RunGrid.of(values, blocks * logVelocity.down().count());
    }

    /** One unit's columns of a change. */
    RunGrid cut(RunGrid change, int unit) {
        return change.columns(firstColumn(unit), parts.get(unit).along().count());
    }

    Grid zeros() {
        return Grid.zeros(logVelocity.along(), logVelocity.down());
    }

    Medium medium() {
        return Medium.of(logVelocity, surface).with(Thomsen.of(anisotropy).orElse(null));
    }
}
