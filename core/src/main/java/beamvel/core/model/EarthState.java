package beamvel.core.model;

import beamvel.core.Grid;
import beamvel.core.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * One earth, or a change of one, as the data terms see it.
 *
 * @param coefficients all unknowns of the {@link EarthModel}
 * @param fields what they give, block by block
 */
public record EarthState(double[] coefficients, List<Field> fields) {
    public static final String LOG_VELOCITY = "log-velocity";

    public static Optional<Grid> find(List<Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .map(Field::grid)
                .findFirst();
    }

    public Grid field(String name) {
        return find(fields, name)
                .orElseThrow(() -> new IllegalArgumentException("the earth model has no block " + name));
    }

    public Grid logVelocity() {
        return field(LOG_VELOCITY);
    }

    /** An earth of the same shape, for a back-projection to be added to. */
    public EarthState zeros() {
        return new EarthState(
                new double[coefficients.length],
                fields.stream()
                        .map(field -> new Field(
                                field.name(),
                                Grid.zeros(field.grid().along(), field.grid().down())))
                        .toList());
    }

    public EarthState plus(double factor, EarthState change) {
        return new EarthState(
                Numbers.plus(coefficients, factor, change.coefficients),
                fields.stream()
                        .map(field -> new Field(
                                field.name(),
                                field.grid()
                                        .with(Numbers.plus(
                                                field.grid().values(),
                                                factor,
                                                change.field(field.name()).values()))))
                        .toList());
    }
}
