package beamvel.seismic;

import static beamvel.core.tuning.InputTuning.HARMFUL_SAMPLES;
import static beamvel.core.tuning.InputTuning.USUAL_SHALLOW_VELOCITY;

import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.Text;
import beamvel.core.Warning;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The time shifts that the user asks for, and warnings of those that seem to be needed. */
final class Statics {

    private final Reading reading;
    private final ReadOptions.Timing timing;

    Statics(Reading reading) {
        this.reading = reading;
        timing = reading.options().timing();
    }

    /** The seconds by which a trace's events are made later. */
    double shift(int trace) {
        double shift = timing.staticSign() == 0 ? 0 : timing.staticSign() * unapplied(trace);
        if (timing.datum().isEmpty()) {
            return shift;
        }
        ReadOptions.Datum datum = timing.datum().get();
        double source =
                reading.height(HeaderField.SOURCE_ELEVATION, trace) - reading.height(HeaderField.SOURCE_DEPTH, trace);
        double receiver = reading.height(HeaderField.RECEIVER_ELEVATION, trace);
        return shift + (2 * datum.elevation() - source - receiver) / datum.velocity();
    }

    /** Metres below the surface. An elevation below sea level is a depth in water. */
    double sourceDepth(int trace) {
        return depth(HeaderField.SOURCE_ELEVATION, trace)
                + (timing.datum().isPresent() ? 0 : reading.height(HeaderField.SOURCE_DEPTH, trace));
    }

    double receiverDepth(int trace) {
        return depth(HeaderField.RECEIVER_ELEVATION, trace);
    }

    private double depth(HeaderField elevation, int trace) {
        return timing.datum().isPresent() ? 0 : Math.max(0, -reading.height(elevation, trace));
    }

    /** The source and receiver statics, less what the header says was applied. */
    private double unapplied(int trace) {
        HeaderTable headers = reading.headers();
        double stated =
                headers.seconds(HeaderField.SOURCE_STATIC, trace) + headers.seconds(HeaderField.RECEIVER_STATIC, trace);
        return stated == 0 ? 0 : stated - headers.seconds(HeaderField.TOTAL_STATIC, trace);
    }

    /** Gives the warnings that concern every method, and returns that of relief, which concerns only some. */
    Optional<Warning> warn(int[] probe, double interval) {
        HeaderTable headers = reading.headers();
        if (timing.staticSign() != 0 && Arrays.stream(probe).allMatch(trace -> Math.abs(unapplied(trace)) < 1e-9)) {
            reading.warn(
                    "The headers hold no statics that are not already applied.",
                    "Name their bytes with headers.source-static and headers.receiver-static, or set"
                            + " headers.total-static=0 if that field is wrong.");
        }
        if (headers.has(HeaderField.SOURCE_ELEVATION, probe) || headers.has(HeaderField.RECEIVER_ELEVATION, probe)) {
            headers.invalidScalar(HeaderField.ELEVATION_SCALAR, "elevation", probe)
                    .ifPresent(reading.warnings());
        } else if (timing.datum().isPresent()) {
            reading.warn(
                    "The headers hold no elevations, so the ground is taken to lie at 0.",
                    "Name their bytes with headers.source-elevation and headers.receiver-elevation.");
        }
        if (timing.staticSign() != 0 || timing.datum().isPresent() || headers.has(HeaderField.TOTAL_STATIC, probe)) {
            return Optional.empty();
        }
        double statics = range(probe, this::unapplied);
        double relief = Math.max(
                range(probe, trace -> reading.height(HeaderField.SOURCE_ELEVATION, trace)),
                range(probe, trace -> reading.height(HeaderField.RECEIVER_ELEVATION, trace)));
        if (statics > HARMFUL_SAMPLES * interval) {
            reading.warn(
                    Text.format("The headers hold statics that vary by %.0f ms and are not applied.", 1e3 * statics),
                    "Apply them with --set statics.headers=add or subtract.");
        }
        return 2 * relief / USUAL_SHALLOW_VELOCITY > HARMFUL_SAMPLES * interval
                ? Optional.of(
                        new Warning(
                                Text.format(
                                        "The elevations show %.1f m of relief, which only migration and beam tomography of three shots or more honour.",
                                        relief),
                                "Other jobs take the surface as flat. For them, unless statics were applied, correct to a datum with statics.datum and statics.velocity."))
                : Optional.empty();
    }

    /** A few wild headers do not count. */
    private static double range(int[] traces, IntToDoubleFunction value) {
        double[] values = Numbers.tabulate(traces.length, i -> value.applyAsDouble(traces[i]));
        return Numbers.quantile(values, 0.98) - Numbers.quantile(values, 0.02);
    }

    /** Where the headers put a trace's source. Once traces are corrected to a datum, all stations lie on it. */
    Station source(int trace, double position) {
        return station(position, HeaderField.SOURCE_ELEVATION, reading.height(HeaderField.SOURCE_DEPTH, trace), trace);
    }

    Station receiver(int trace, double position) {
        double depth = reading.height(HeaderField.RECEIVER_DEPTH, trace);
        if (depth != 0 && timing.datum().isEmpty()) {
            return new Station(
                    Station.UNNUMBERED, position, reading.height(HeaderField.RECEIVER_ELEVATION, trace) + depth, depth);
        }
        return station(position, HeaderField.RECEIVER_ELEVATION, 0, trace);
    }

    /** In water, an elevation below sea level is a depth. */
    private Station station(double position, HeaderField field, double depth, int trace) {
        if (timing.datum().isPresent()) {
            return new Station(
                    Station.UNNUMBERED, position, timing.datum().get().elevation(), 0);
        }
        double elevation = reading.height(field, trace);
        boolean afloat = elevation < 0
                && reading.height(HeaderField.SOURCE_WATER_DEPTH, trace)
                                + reading.height(HeaderField.RECEIVER_WATER_DEPTH, trace)
                        > 0;
        return new Station(Station.UNNUMBERED, position, afloat ? 0 : elevation, afloat ? depth - elevation : depth);
    }
}
