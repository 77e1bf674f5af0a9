package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.DEEP_WATER;
import static beamvel.core.tuning.MarineTuning.DEPTH_TOLERANCE;
import static beamvel.core.tuning.MarineTuning.FASTEST_WATER;
import static beamvel.core.tuning.MarineTuning.HIGHEST_SWELL;
import static beamvel.core.tuning.MarineTuning.LEAST_DELAY;
import static beamvel.core.tuning.MarineTuning.LEAST_GATHERS_FOR_BUBBLE;
import static beamvel.core.tuning.MarineTuning.MOST_FLOOR_PICKS;
import static beamvel.core.tuning.MarineTuning.NOMINAL_WATER;
import static beamvel.core.tuning.MarineTuning.SAMPLED_GATHERS;
import static beamvel.core.tuning.MarineTuning.SAMPLED_OFFSET_STEP;
import static beamvel.core.tuning.MarineTuning.SLOWEST_WATER;
import static beamvel.core.tuning.MarineTuning.WIDEST_SAMPLED_GATHER;

import beamvel.core.Gather;
import beamvel.core.Line;
import beamvel.core.Numbers;
import beamvel.core.marine.SeaFindings.Source;
import beamvel.core.model.Surface;
import beamvel.core.signal.DataProfile;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceLoop;
import beamvel.core.signal.TraceStep;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides from a few gathers and the near traces whether a line lies at sea, and what it then needs. */
public final class MarinePlanner {
    /**
     * What a line at sea needs.
     *
     * @param steps for its traces, before the usual conditioning
     * @param floor absent if it is not known
     * @param raw whether the wavelet is that of the guns
     */
    public record Plan(
            List<TraceStep> steps,
            Surface surface,
            @Nullable SeaFloor floor,
            boolean raw,
            SeaFindings findings) {}

    private final MarineLine input;
    private final MarineOptions options;

    private final List<Gather> gathers;
    private final double frequency;
    private final SwellFilter swell;

    private MarinePlanner(MarineLine input, MarineOptions options, List<Gather> raw) {
        this.input = input;
        this.options = options;
        SwellFilter widest = new SwellFilter(HIGHEST_SWELL);
        // A source of low frequency needs a narrower filter, and its frequency can be measured only without the swell.
        swell = new SwellFilter(Math.min(
                HIGHEST_SWELL, 0.7 * DataProfile.dominantFrequency(List.of(widest.apply(raw.get(raw.size() / 2))))));
        gathers = Team.each(raw.size(), i -> swell.apply(raw.get(i)));
        frequency = DataProfile.dominantFrequency(gathers.stream()
                .map(gather -> new TraceEditing()
                        .apply(Envelopes.corner(gather, 4, gather.time().last())))
                .toList());
    }

    /** The plan, or nothing for a line that does not lie at sea. */
    public static Optional<Plan> plan(MarineLine input, MarineOptions options) {
        Line line = input.line();
        if ((!options.certain() && !input.streamer() && input.stated() == null)
                || line.time().count() < 32) {
            return Optional.empty();
        }
        int[] chosen = line.spread(SAMPLED_GATHERS);
        List<Gather> raw = Team.each(chosen.length, i -> live(withNeighbours(input, chosen[i]))).stream()
                .filter(gather -> gather.fold() > 0)
                .toList();
        return raw.isEmpty() ? Optional.empty() : new MarinePlanner(input, options, raw).plan(raw);
    }

    /** Bins finer than half the spacing of the receivers each have too few offsets to follow an event. */
    private static Gather withNeighbours(MarineLine input, int centre) {
        Line line = input.line();
        return joined(
                input,
                centre,
                Math.min(offsetStep(line) / SAMPLED_OFFSET_STEP * line.spacing(), WIDEST_SAMPLED_GATHER));
    }

    private static double offsetStep(Line line) {
        return 2 * (line.farHalfOffset() - line.nearHalfOffset()) / Math.max(1, line.fullFold() - 1);
    }

    private static Gather joined(MarineLine input, int centre, double width) {
        int[] near = input.line().within(input.line().positions()[centre], width / 2);
        return near.length < 2
                ? input.gathers().read(centre)
                : Gather.join(Arrays.stream(near)
                                .mapToObj(input.gathers()::read)
                                .toList())
                        .byOffset();
    }

    private static Gather live(Gather gather) {
        return gather.select(IntStream.range(0, gather.fold())
                .filter(j -> TraceEditing.level(gather.traces()[j]) > 0)
                .toArray());
    }

    private Optional<Plan> plan(List<Gather> raw) {
        WaterWave train = WaterWave.of(
                IntStream.range(0, gathers.size())
                        .filter(i -> i % 4 == 0)
                        .mapToObj(gathers::get)
                        .toList(),
                frequency);
        if (train.showsGroundRoll() && !options.certain()) {
            return Optional.empty();
        }
        boolean towed = input.streamer() && input.sourceDepth() > 0 && input.receiverDepth() > 0;
        Optional<DirectWave> direct = DirectWave.find(gathers, frequency)
                .or(() -> train.showsWater() || input.stated() != null ? directWaveAtHead() : Optional.empty());
        SeaEvidence sofar = new SeaEvidence(
                options.certain(), input.stated() != null, towed, direct.isPresent(), train.showsWater());
        if (!sofar.holds(true, true)) {
            return Optional.empty();
        }
        boolean causal = options.wavelet() == MarineOptions.Wavelet.RAW || isCausal(direct);
        boolean ghosted = direct.map(DirectWave::isGhosted).orElse(causal);
        WaveletDesign design = causal ? new WaveletDesign(gathers, frequency, notch(ghosted)) : null;
        WaveletFilter filter = design == null ? null : direct.map(design::from).orElseGet(design::fromOnsets);

        // The floor is picked with the wavelet undone, even where the user keeps it in the traces.
        FloorPicker picker = new FloorPicker(
                waterVelocity(direct, Optional.empty()),
                frequency,
                ghosted ? 0 : input.sourceDepth() + input.receiverDepth());
        Optional<FloorPicker.Found> found = picker.find(
                nearTraces(filter == null ? List.of(swell) : List.of(swell, filter)),
                filter == null ? gathers : Team.each(gathers.size(), i -> filter.apply(gathers.get(i))),
                input.stated(),
                direct.isPresent());
        if (!sofar.holds(causal, found.isPresent())) {
            return Optional.empty();
        }

        List<TraceStep> steps = new ArrayList<>();
        if (options.swell() && (causal || hasSwell(raw))) {
            steps.add(swell);
        }
        WaveletPicture picture = null;
        if (design != null && filter != null && options.wavelet() != MarineOptions.Wavelet.KEEP) {
            // The ghosts turn a reflection's phase against the direct wave's. The floor is a positive reflection.
            WaveletFilter chosen =
                    found.map(floor -> filter.rotated(-floor.phase())).orElse(filter);
            boolean sure = found.isPresent()
                    || gathers.size() >= LEAST_GATHERS_FOR_BUBBLE
                    || options.wavelet() == MarineOptions.Wavelet.RAW;
            steps.add(sure ? chosen : design.delayOf(filter));
            picture = sure ? design.picture(chosen) : null;
        }
        double velocity = options.velocity() > 0 ? options.velocity() : waterVelocity(direct, found);
        SeaFloor picked =
                found.map(floor -> picker.floorOf(floor.picks(), velocity)).orElse(null);
        Source floorSource = floorSource(picked);
        Source velocitySource = options.velocity() > 0
                ? Source.USER
                : direct.isPresent() || velocity != NOMINAL_WATER ? Source.DATA : Source.NONE;
        return Optional.of(new Plan(
                List.copyOf(steps),
                ghosted ? Surface.FLAT : Surface.level(input.sourceDepth(), input.receiverDepth()),
                floor(floorSource, picked),
                causal,
                new SeaFindings(
                        sofar.phrases(found.isPresent()),
                        velocity,
                        velocitySource,
                        floorSource,
                        picked,
                        input.stated(),
                        ghosted,
                        picture)));
    }

    /**
     * In shallow water the direct wave stands apart on the first few channels only. A midpoint has few of those, but the
     * midpoints of one shot interval have them all.
     */
    private Optional<DirectWave> directWaveAtHead() {
        Line line = input.line();
        if (!line.positioned()) {
            return Optional.empty();
        }
        int[] chosen = line.spread(SAMPLED_GATHERS);
        return DirectWave.find(
                Team.each(chosen.length, i -> {
                    Gather all = live(joined(input, chosen[i], offsetStep(line) / 2));
                    return swell.apply(all.select(IntStream.range(0, all.fold())
                            .filter(j -> j == 0 || all.halfOffsets()[j] > 1.01 * all.halfOffsets()[j - 1])
                            .limit(DirectWave.MOST_TRACES)
                            .toArray()));
                }),
                frequency);
    }

    /** A wavelet of zero phase peaks on the ray's time. Without a direct wave, a first arrival just behind it must do. */
    private boolean isCausal(Optional<DirectWave> direct) {
        if (direct.isPresent()) {
            return direct.get().delay() * frequency > LEAST_DELAY;
        }
        FirstArrival first = FirstArrival.of(
                Gather.join(gathers.stream()
                        .map(gather -> Envelopes.corner(gather, 2, gather.time().last()))
                        .toList()),
                frequency);
        return first.peak() * frequency > LEAST_DELAY && first.onset() * frequency < 3;
    }

    /** Whether the filter takes much of the late energy of some traces. */
    private boolean hasSwell(List<Gather> raw) {
        double[] kept = Numbers.concatenate(IntStream.range(0, raw.size())
                .mapToObj(i -> Numbers.tabulate(
                        raw.get(i).fold(),
                        j -> lateLevel(gathers.get(i).traces()[j])
                                / (lateLevel(raw.get(i).traces()[j]) + Double.MIN_NORMAL)))
                .toList());
        return Numbers.quantile(kept, 0.03) < 0.5;
    }

    private static double lateLevel(float[] trace) {
        return TraceEditing.level(Arrays.copyOfRange(trace, trace.length / 2, trace.length));
    }

    /** Depths beyond any tow are taken for errors in the headers. */
    private double notch(boolean ghosted) {
        double notch = NOMINAL_WATER / (2 * Math.max(input.sourceDepth(), input.receiverDepth()));
        return ghosted && notch > 1.2 * frequency ? notch : Double.POSITIVE_INFINITY;
    }

    /** The midpoints over which the head of the cable passed. */
    public static int[] nearMidpoints(Line line) {
        double limit = Math.max(1.6 * line.nearHalfOffset(), 1.01 * Numbers.median(line.nearest()));
        return IntStream.range(0, line.count())
                .filter(i -> line.nearest()[i] <= limit)
                .toArray();
    }

    private Gather nearTraces(List<TraceStep> steps) {
        int[] covered = nearMidpoints(input.line());
        int stride = 1 + (covered.length - 1) / MOST_FLOOR_PICKS;
        return TraceStep.applyAll(
                steps,
                live(Gather.join(TraceLoop.shared(
                        1 + (covered.length - 1) / stride, i -> input.nearest().read(covered[i * stride])))));
    }

    /**
     * The direct wave is measured more exactly, but only at the surface. The floor's reflection has crossed all the
     * water, so it counts for more as the water deepens.
     */
    private double waterVelocity(Optional<DirectWave> direct, Optional<FloorPicker.Found> found) {

        double velocity = direct.map(DirectWave::velocity).orElse(NOMINAL_WATER);
        if (found.isPresent()) {
            double time = Numbers.median(found.get().picks().stream()
                    .mapToDouble(FloorPicker.Pick::time)
                    .toArray());
            double share = Numbers.ramp(time * frequency * (direct.isPresent() ? 1 : 3), DEEP_WATER / 5, DEEP_WATER);
            velocity += share * (found.get().velocity() - velocity);
        }
        return Numbers.clamp(velocity, SLOWEST_WATER, FASTEST_WATER);
    }

    private Source floorSource(@Nullable SeaFloor picked) {
        if (options.depth() > 0) {
            // The user gives the shallowest floor, which leaves it free to be deeper elsewhere.
            return options.floor()
                            && picked != null
                            && Math.abs(picked.shallowest() - options.depth()) < DEPTH_TOLERANCE + 0.1 * options.depth()
                    ? Source.DATA
                    : Source.USER;
        }
        return !options.floor()
                ? Source.NONE
                : picked != null ? Source.DATA : isPlausible(input.stated()) ? Source.HEADERS : Source.NONE;
    }

    /** A floor that the data do not show must be too shallow for the nearest offset; a deeper one would have been seen. */
    private boolean isPlausible(@Nullable SeaFloor stated) {
        double reach = 2 * input.line().nearHalfOffset() + 3 * NOMINAL_WATER / frequency;
        return stated != null && 2 * Numbers.median(stated.depths()) < reach;
    }

    private @Nullable SeaFloor floor(Source source, @Nullable SeaFloor picked) {
        SeaFloor stated = input.stated();
        return switch (source) {
            case DATA -> {
                SeaFloor own = Objects.requireNonNull(picked);
                yield (stated != null && SeaFindings.contradiction(own, stated).isEmpty()
                                ? own.continuedBy(stated)
                                : own)
                        .map(depth -> Math.max(depth, options.depth()));
            }
            case HEADERS, RECEIVERS -> stated;
            case USER -> SeaFloor.level(options.depth());
            case NONE -> null;
        };
    }
}
