package beamvel.core.land;

import static beamvel.core.tuning.LandTuning.BED_WANDER;
import static beamvel.core.tuning.LandTuning.FAST_BED_EXCESS;
import static beamvel.core.tuning.LandTuning.JOINT_PICK_ERROR;
import static beamvel.core.tuning.LandTuning.LARGEST_STEP;
import static beamvel.core.tuning.LandTuning.PICK_ERROR;
import static beamvel.core.tuning.LandTuning.SCATTERED_BLUR;
import static beamvel.core.tuning.LandTuning.SHALLOW_WANDER;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.inverse.DataTerm;
import beamvel.core.model.Block;
import beamvel.core.model.Ground;
import beamvel.core.model.Grounded;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.Surface;
import beamvel.core.model.VelocityModel;
import beamvel.core.refraction.FirstArrivalTerm;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.refraction.LandLine;
import beamvel.core.refraction.RefractionStatics;
import beamvel.core.refraction.Weathering;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.ProblemPart;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The near surface of a land line, as a part of its tomography. It brings the first arrivals in beside the beams.
 *
 *
 * @param correction what the traces were given
 * @param refraction absent if no first breaks could be used
 */
public record NearSurface(
        LandSetup setup,
        StationCorrection correction,
        double replacementVelocity,
        @Nullable RefractionStatics refraction)
        implements ProblemPart, Grounded {
    /** Beside the beams, so many picks for each station say all that a smooth model can hear. */
    private static final int PICKS_PER_STATION = 4;

    public LandLine land() {
        return setup.land();
    }

    /** With more seconds by which each source's and receiver's traces are made earlier. */
    NearSurface plus(double[] sourceShifts, double[] receiverShifts) {
        return new NearSurface(
                setup,
                new StationCorrection(
                        correction.sources().plus(sourceShifts),
                        correction.receivers().plus(receiverShifts),
                        correction.advance()),
                replacementVelocity,
                refraction);
    }

    /** That of the first arrivals. */
    public double period() {
        return setup.look().period();
    }

    @Override
    public Ground ground() {
        return land().ground();
    }

    public Surface floatingDatum() {
        return land().floatingDatum(weathering());
    }

    public Weathering weathering() {
        return refraction == null ? Weathering.none(replacementVelocity) : refraction.weathering();
    }

    /**
     * Frees the beds. Few or scattered beams image no reflector clearly enough to earn it a step, so log velocity may also
     * wander from bed to bed as a random walk, and faster near the top, where rock compacts and the first arrivals see it.
     */
    @Override
    public SplineModel reshape(Scope scope, SplineModel velocity) {
        BeamTomography method = scope.method();
        Axis down = method.down();
        double top = method.surface().depthAt(scope.along().at(scope.along().count() / 2.0));
        double shallow = 0.1 * land().longestOffset();
        double[] shares = Numbers.tabulate(
                down.count(),
                k -> down.step()
                        / method.wavelength()
                        * (1 + (SHALLOW_WANDER * SHALLOW_WANDER - 1) * Numbers.ramp(down.at(k) - top, shallow, 0)));
        // Scattered beams count for less, lest they bend the model along the line. Their mean over the line is still
        // good.
        double wander =
                BED_WANDER / Math.sqrt(Math.min(1, scope.setting().lobes().evidence()));
        Structure imaged = scope.setting().structure();
        // What is left of ground roll and ringing biases a reflector alike at every midpoint, and large steps would fit
        // that.
        SplineModel calm = velocity.named().containsKey("horizons")
                ? velocity.with(
                        "horizons",
                        new HorizonBasis(
                                new Structure(
                                        imaged.slopes(),
                                        imaged.reflectors(),
                                        Math.min(
                                                imaged.contrast(),
                                                LARGEST_STEP
                                                        / Math.min(
                                                                1,
                                                                scope.setting()
                                                                        .lobes()
                                                                        .evidence()))),
                                scope.along(),
                                down,
                                0))
                : velocity;
        return velocity.named().containsKey("layers")
                ? calm.with(
                        "beds",
                        new HorizonBasis(new Structure(imaged.slopes(), shares, wander), scope.along(), down, 0))
                : velocity;
    }

    /** The weathering's delay may still move, and first arrivals may outrun the mean, so that these are not forced into velocity. */
    @Override
    public List<Block> blocks(Scope scope) {
        if (refraction == null) {
            return List.of();
        }
        Grid delays = refraction.weathering().delays();
        int first = delays.along().nearest(scope.along().origin());
        return List.of(
                RefractionStatics.weatheringBlock(
                        land(),
                        delays.columns(
                                first, delays.along().nearest(scope.along().last()) - first + 1),
                        PICK_ERROR * period()),
                RefractionStatics.directBlock(FirstArrivalTerm.FAST_BEDS, 1, FAST_BED_EXCESS));
    }

    @Override
    public List<DataTerm> terms(Scope scope) {
        RefractionStatics fitted = refraction;
        // Until the beds are free, a fast bed at the top would take the whole model with it.
        if (fitted == null
                || scope.method().phases().get(scope.setting().phase()).freedom() != Phase.Freedom.ALL) {
            return List.of();
        }
        Predicate<Station> inside =
                station -> station.position() >= scope.along().origin()
                        && station.position() <= scope.along().last();
        FirstBreaks picks = FirstBreaks.of(
                fitted
                        .picks()
                        .thinnedTo(PICKS_PER_STATION
                                * (land().sources().size() + land().receivers().size()))
                        .stream()
                        .filter(pick -> inside.test(land().sources().get(pick.source()))
                                && inside.test(land().receivers().get(pick.receiver())))
                        .map(pick -> pick.with(
                                pick.time()
                                        - fitted.sourceDelays()[pick.source()]
                                        - fitted.receiverDelays()[pick.receiver()],
                                pick.weight()))
                        .toList());
        // While the beams' lobes are blurred, so are the picks, or they alone would shape the start.
        double error = JOINT_PICK_ERROR
                * Math.max(PICK_ERROR * period(), fitted.misfit())
                * (1 + 50 * scope.setting().lobes().blur());
        return picks.count() == 0
                ? List.of()
                : List.of(
                        new FirstArrivalTerm(land(), picks, fitted.weathering().delayPerMetre(), error));
    }

    /** Beams that scatter far beyond their precision are averaged. Sharp lobes would keep only those near the start. */
    @Override
    public double leastBlur(double agreement) {
        return SCATTERED_BLUR * Numbers.ramp(agreement, 0.75, 0.5);
    }

    /** A model with the weathering drawn in, and the velocity at the ground repeated above it. */
    public VelocityModel drawnInto(VelocityModel rock) {
        Axis depth = rock.depth();
        Weathering layer = weathering();
        return new VelocityModel(rock.positions(), depth, i -> {
            double[] column = rock.column(i);
            double top = land().ground().depthAt(rock.positions()[i]);
            double thickness = layer.thicknessAt(rock.positions()[i]);
            int surface = depth.nearest(top);
            return Numbers.tabulate(depth.count(), row -> {
                int k = Math.max(row, surface);
                double from = Math.max(top, depth.at(k - 0.5));
                double share = Numbers.clamp((top + thickness - from) / Math.max(depth.at(k + 0.5) - from, 1e-6), 0, 1);
                return 1 / (share / layer.velocity() + (1 - share) / column[k]);
            });
        });
    }

    /**
     * The part of a station's delay that a model does not explain. The traces were moved to the floating datum by the
     * station's shift, so that plus the time from there down in {@code rock} is the station's whole time.
     *
     * @param drawn {@code rock} with the weathering drawn in
     */
    public double unexplained(
            Station station, double shift, Surface floating, VelocityModel rock, VelocityModel drawn) {
        double x = station.position();
        double own = land().depthOf(station);
        double datum = floating.depthAt(x);
        double below = Math.max(
                        datum,
                        Math.max(own, land().ground().depthAt(x) + weathering().thicknessAt(x)))
                + 2 * rock.depth().step();
        return shift + verticalTime(rock, x, datum, below) - verticalTime(drawn, x, own, below);
    }

    private static double verticalTime(VelocityModel model, double x, double from, double to) {
        int steps = 100;
        double[] slownesses =
                Arrays.stream(model.columnAt(x)).map(velocity -> 1 / velocity).toArray();
        return (to - from)
                * IntStream.range(0, steps)
                        .mapToDouble(i -> Numbers.interpolate(
                                slownesses, model.depth().indexOf(from + (i + 0.5) * (to - from) / steps)))
                        .average()
                        .orElseThrow();
    }
}
