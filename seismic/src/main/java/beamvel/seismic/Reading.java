package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * What every step of opening a line works from.
 *
 * @param feet whether the lengths in {@code headers} are in feet
 * @param sweep what the traces are correlated with
 * @param assumptions what was taken for granted so far, in sentences
 */
record Reading(
        LineFiles files,
        HeaderTable headers,
        ReadOptions options,
        boolean feet,
        Optional<Sweep> sweep,
        Consumer<Warning> warnings,
        List<String> assumptions) {
    /** The headers as they are stored, taken to be in metres. */
    static Reading of(LineFiles files, ReadOptions options, Consumer<Warning> warnings) {
        return new Reading(
                files,
                new HeaderTable(files.files(), options.positions()),
                options,
                false,
                Optional.empty(),
                warnings,
                new ArrayList<>());
    }

    Reading inFeet(boolean inFeet) {
        return new Reading(files, headers, options, inFeet, sweep, warnings, assumptions);
    }

    Reading warning(Consumer<Warning> other) {
        return new Reading(files, headers, options, feet, sweep, other, assumptions);
    }

    Reading correlatedWith(Optional<Sweep> pilot) {
        return new Reading(files, headers, options, feet, pilot, warnings, assumptions);
    }

    /** The metres in the headers' unit of length. */
    double unit() {
        return feet ? MapScale.FOOT : 1;
    }

    /** An elevation or a depth, in metres. */
    double height(HeaderField field, int trace) {
        return headers.height(field, trace) * unit();
    }

    /** The time of a trace's first sample, in seconds. */
    double delay(int trace) {
        OptionalDouble given = options.timing().delay();
        return given.isPresent() ? given.getAsDouble() : headers.seconds(HeaderField.DELAY, trace);
    }

    float[] samples(int trace) {
        float[] recorded = files.samples(trace);
        return sweep.isPresent() ? sweep.get().correlate(recorded) : recorded;
    }

    /** Of the longest trace. */
    int sampleCount() {
        return sweep.map(Sweep::listening).orElse(files.samples());
    }

    Waveform waveform(int trace, double offset) {
        return new Waveform(samples(trace), delay(trace), offset);
    }

    /** In upper case; empty unless the first file is SEG-Y. */
    String text() {
        return files.fileHeader()
                .map(header -> header.text().replaceAll("(.{80})", "$1\n").toUpperCase(Locale.ROOT))
                .orElse("");
    }

    void assume(String sentence) {
        assumptions.add(sentence);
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
