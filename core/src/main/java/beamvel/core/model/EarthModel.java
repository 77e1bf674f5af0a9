package beamvel.core.model;

import beamvel.core.BadInputException;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The unknowns of an inversion: named blocks, whose coefficients stand in one vector. */
public final class EarthModel {
    private final List<Block> blocks;
    private final int[] starts;

    public EarthModel(List<Block> blocks) {
        this.blocks = blocks;
        starts = new int[blocks.size() + 1];
        for (int i = 0; i < blocks.size(); i++) {
            starts[i + 1] = starts[i] + blocks.get(i).model().size();
        }
    }

    public int size() {
        return starts[blocks.size()];
    }

    /** The prior's scale for each coefficient. */
    public double[] spreads() {
        return concatenate(i -> blocks.get(i).model().spreads());
    }

    /** See {@link SplineModel#deviations}. */
    public double[] deviations(double[] coefficients) {
        return concatenate(i -> blocks.get(i).model().deviations(part(i, coefficients)));
    }

    /** −ln of the prior. */
    public double penalty(double[] coefficients) {
        return IntStream.range(0, blocks.size())
                .mapToDouble(i -> blocks.get(i).model().penalty(part(i, coefficients)))
                .reduce(0, Double::sum);
    }

    /** The usual step of log velocity at a reflector. */
    public double contrast(double[] coefficients) {
        return blocks.get(0).model().contrast(part(0, coefficients));
    }

    public EarthState at(double[] coefficients) {
        return state(coefficients, SplineModel::field);
    }

    /** The change of the earth for a change of the coefficients. */
    public EarthState apply(double[] change) {
        return state(change, (model, own) -> model.background().with(model.apply(own)));
    }

    /** The transpose of {@link #apply}. */
    public double[] transpose(EarthState back) {
        return Numbers.plus(
                back.coefficients(),
                1,
                concatenate(i -> blocks.get(i)
                        .model()
                        .transpose(back.field(blocks.get(i).name()).values())));
    }

    /** The coefficients as they are stored. */
    public List<Coefficients> label(double[] coefficients) {
        List<Coefficients> labelled = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            block.model()
                    .split(part(i, coefficients))
                    .forEach(
                            basis -> labelled.add(new Coefficients(block.name() + "/" + basis.name(), basis.values())));
        }
        return labelled;
    }

    /** Stored coefficients as a vector. Refuses them unless they are exactly this model's. */
    public double[] read(List<Coefficients> stored) {
        double[] coefficients = extend(stored);
        if (stored.size() != label(coefficients).size()) {
            throw mismatch(stored);
        }
        return coefficients;
    }

    /** The coefficients of a model with fewer bases. Those that this one adds start at zero. */
    public double[] extend(List<Coefficients> stored) {
        List<Coefficients> own = label(new double[size()]);
        for (Coefficients known : stored) {
            double[] place = own.stream()
                    .filter(basis ->
                            basis.name().equals(known.name()) && basis.values().length == known.values().length)
                    .findFirst()
                    .orElseThrow(() -> mismatch(stored))
                    .values();
            System.arraycopy(known.values(), 0, place, 0, place.length);
        }
        return Numbers.concatenate(own.stream().map(Coefficients::values).toList());
    }

    private BadInputException mismatch(List<Coefficients> stored) {
        return new BadInputException(
                "the checkpoint holds " + describe(stored) + ", but the model has "
                        + describe(label(new double[size()])) + ".",
                "Resume the run with the version of beamvel that made it, or start again in a new folder.");
    }

    private static String describe(List<Coefficients> bases) {
        return bases.stream()
                .map(basis -> basis.name() + " (" + basis.values().length + ")")
                .collect(Collectors.joining(", "));
    }

    private EarthState state(double[] coefficients, BiFunction<SplineModel, double[], Grid> values) {
        return new EarthState(
                coefficients,
                IntStream.range(0, blocks.size())
                        .mapToObj(i -> new Field(
                                blocks.get(i).name(), values.apply(blocks.get(i).model(), part(i, coefficients))))
                        .toList());
    }

    private double[] concatenate(IntFunction<double[]> ofBlock) {
        return Numbers.concatenate(
                IntStream.range(0, blocks.size()).mapToObj(ofBlock).toList());
    }

    private double[] part(int block, double[] coefficients) {
        return Arrays.copyOfRange(coefficients, starts[block], starts[block + 1]);
    }
}
