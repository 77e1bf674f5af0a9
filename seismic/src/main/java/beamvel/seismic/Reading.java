package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Warning;
import java.util.function.Consumer;

/**
 * What every step of opening a line works from.
 *
 * @param feet whether the headers' lengths are in feet
 */
record Reading(LineFiles files, HeaderTable headers, ReadOptions options, boolean feet, Consumer<Warning> warnings) {
    static Reading of(LineFiles files, ReadOptions options, Consumer<Warning> warnings) {
        return new Reading(
                files,
                new HeaderTable(files.files(), options.positions()),
                options,
                options.geometry().feet().orElseGet(files::statesFeet),
                warnings);
    }

    /** The metres in the headers' unit of length. */
    double unit() {
        return feet ? MapScale.FOOT : 1;
    }

    /** An elevation or a depth, in metres. */
    double height(HeaderField field, int trace) {
        return headers.height(field, trace) * unit();
    }

    void warn(String cause, String cure) {
        warnings.accept(new Warning(cause, cure));
    }

    BadInputException refusal(String cause, String cure) {
        return new BadInputException(files.name() + ": " + cause, cure);
    }

    void limit(String what, double value, double limit, String cure) {
        Limits.require(files.name(), what, value, limit, cure);
    }
}
