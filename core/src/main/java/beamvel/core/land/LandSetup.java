package beamvel.core.land;

import static beamvel.core.tuning.BeamTuning.PROFILED_GATHERS;
import static beamvel.core.tuning.LandTuning.GAIN_PERIODS;
import static beamvel.core.tuning.LandTuning.MUTE_PERIODS;

import beamvel.core.Gather;
import beamvel.core.GatherSource;
import beamvel.core.Numbers;
import beamvel.core.Station;
import beamvel.core.model.Surface;
import beamvel.core.model.Trend;
import beamvel.core.refraction.ArrivalCurve;
import beamvel.core.refraction.FirstBreakPicker;
import beamvel.core.refraction.FirstBreakPicking;
import beamvel.core.refraction.FirstBreaks;
import beamvel.core.refraction.LandLine;
import beamvel.core.refraction.Polarity;
import beamvel.core.refraction.RefractionStatics;
import beamvel.core.refraction.Weathering;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DataProfile;
import beamvel.core.signal.DirectArrival;
import beamvel.core.signal.DirectMute;
import beamvel.core.signal.TimeGain;
import beamvel.core.signal.TraceBalance;
import beamvel.core.signal.TraceEditing;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.TomographyPlanner;
import beamvel.core.work.History;
import beamvel.core.work.Stage;
import beamvel.core.work.StagePlan;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a land line before its stages run, and how each of them follows from those before.
 *
 * @param upholeVelocity above the shots, where the headers give it; otherwise 0
 * @param slowest the lowest RMS velocity that is searched
 * @param given the user's first breaks, which replace the picking
 */
public record LandSetup(
        LandLine land,
        FirstLook look,
        LandSteps steps,
        double upholeVelocity,
        double slowest,
        boolean layered,
        Measure measure,
        @Nullable FirstBreaks given) {
    /** The rounds of residual statics. Each sharpens the next one's pilots. */
    private static final int STATICS_ROUNDS = 2;

    /** Where first breaks say nothing, the rock at the top is taken as this many times the slowest velocity. */
    private static final double USUAL_TOP = 1.7;

    /** Picks that scatter by this many periods about their best model are not first arrivals. */
    private static final double WORST_MISFIT = 0.25;

    /** The stages up to the tomography, which takes the user's settings from {@code first}. */
    public List<StagePlan> stages(BeamTomography first) {
        List<StagePlan> stages = new ArrayList<>();
        if (given == null && look.curve() != null && steps.refractionStatics()) {
            stages.add(new FirstBreakPicking(
                    land.sources().size(), look.hum(), new FirstBreakPicker(look.period(), look.curve())));
        }
        stages.addAll(Collections.nCopies(steps.residualStatics() ? STATICS_ROUNDS : 0, new ResidualStatics(this)));
        if (steps.residualStatics() && !layered) {
            stages.add(new BendScan.Planned(this));
        }
        stages.add(new Tomography(this, first.known(), first.optimisation(), first.choice()));
        return stages;
    }

    /** A round of residual statics. */
    public record ResidualStatics(LandSetup setup) implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            NearSurface near = setup.nearSurface(history);
            Conditioning conditioning = setup.conditioning(near, history.traces());
            Trend trend = history.latest(StaticsScan.class)
                    .map(scan -> ((StaticsScan) scan.stage()).trend())
                    .orElseGet(() -> setup.tomography(near, history.traces()).rough());
            return Optional.of(new StaticsScan(near, conditioning, trend));
        }
    }

    /** The tomography, with the statics that the stages before it found. */
    public record Tomography(LandSetup setup, PriorInformation known, Optimisation optimisation, BeamChoice choice)
            implements StagePlan {
        @Override
        public Optional<Stage<?>> open(History history) {
            return Optional.of(setup.tomography(setup.nearSurface(history), history.traces())
                    .with(known, optimisation, choice));
        }
    }

    /** The tomography with elevation statics alone, which shows the size of the job. */
    public BeamTomography firstTomography(GatherSource traces) {
        return tomography(nearSurface(null, FirstBreaks.NONE), traces);
    }

    NearSurface nearSurface(History history) {
        Optional<History.Ended> bend = history.latest(BendScan.class);
        if (bend.isPresent()) {
            return ((BendScan) bend.get().stage()).corrected(bend.get());
        }
        Optional<History.Ended> scan = history.latest(StaticsScan.class);
        if (scan.isPresent()) {
            return ((StaticsScan) scan.get().stage()).corrected(scan.get());
        }
        FirstBreaks picks = given != null
                ? given
                : history.latest(FirstBreakPicking.class)
                        .map(FirstBreakPicking::all)
                        .orElse(FirstBreaks.NONE);
        Polarity polarity = Polarity.of(land, picks);
        FirstBreaks sound = picks.where(pick -> pick.weight() > 0 && polarity.fits(pick));
        RefractionStatics refraction =
                sound.count() < Math.max(10, land.receivers().size() / 2) || !steps.refractionStatics()
                        ? null
                        : RefractionStatics.solve(
                                        land,
                                        sound,
                                        look.period(),
                                        upholeVelocity > 0 ? upholeVelocity : Double.POSITIVE_INFINITY)
                                .filter(fit -> fit.misfit() < WORST_MISFIT * look.period())
                                .orElse(null);
        return nearSurface(refraction, steps.polarity() && refraction != null ? picks : FirstBreaks.NONE);
    }

    private NearSurface nearSurface(@Nullable RefractionStatics refraction, FirstBreaks motions) {
        ArrivalCurve curve = look.curve();
        double velocity = refraction != null
                ? refraction.weathering().bedrock()
                : curve != null ? curve.refractorVelocity() : USUAL_TOP * slowest;
        Weathering weathering = refraction == null ? Weathering.none(velocity) : refraction.weathering();
        Polarity polarity = Polarity.of(land, motions);
        Surface datum = land.floatingDatum(weathering);
        double[] sourceShifts =
                shifts(land.sources(), weathering, datum, refraction == null ? null : refraction.sourceDelays());
        double[] receiverShifts =
                shifts(land.receivers(), weathering, datum, refraction == null ? null : refraction.receiverDelays());
        return new NearSurface(
                this,
                new StationCorrection(
                        new StationCorrection.Corrections(sourceShifts, polarity.sources()),
                        new StationCorrection.Corrections(receiverShifts, polarity.receivers()),
                        Numbers.median(sourceShifts) + Numbers.median(receiverShifts)),
                velocity,
                refraction);
    }

    private double[] shifts(List<Station> stations, Weathering weathering, Surface datum, double @Nullable [] own) {
        return Numbers.tabulate(stations.size(), i -> {
            Station station = stations.get(i);
            double depth = land.ground().datum() - station.elevation() + weathering.equivalentDepth(station);
            return weathering.verticalDelay(station)
                    + (own == null ? 0 : own[i])
                    + (datum.depthAt(station.position()) - depth) / weathering.bedrock();
        });
    }

    BeamTomography tomography(NearSurface near, GatherSource traces) {
        double velocity = near.replacementVelocity();
        return TomographyPlanner.plan(
                        land.line(),
                        traces,
                        conditioning(near, traces),
                        near.floatingDatum(),
                        new Trend(velocity, 0.5 / land.line().time().last(), 0),
                        layered,
                        slowest,
                        measure)
                .plus(near);
    }

    private Conditioning conditioning(NearSurface near, GatherSource traces) {
        int[] profiled = land.line().spread(PROFILED_GATHERS);
        List<Gather> samples = Team.each(profiled.length, i -> traces.read(profiled[i]));
        Chain chain = new Chain(samples);
        look.hum().forEach(chain::add);
        chain.add(new TraceEditing());
        chain.add(near.correction());
        ArrivalCurve curve = look.curve();
        double period = look.period();
        TraceStep mute = curve == null
                ? new DirectMute(DirectArrival.NONE, 1 / period)
                : new RefractionMute(
                        curve,
                        curve.intercept()
                                + MUTE_PERIODS * period
                                - near.correction().advance(),
                        period / 2);
        chain.add(mute);
        chain.add(
                steps.gain()
                        ? new AutomaticGain(2 * GAIN_PERIODS * period)
                        : new TimeGain(DataProfile.decayPower(chain.gathers, 1 / period)));
        // Before deconvolution, which raises the noise beyond the signal's band.
        double frequency = chain.frequency();
        if (steps.groundRoll()) {
            chain.add(new BandBalance(frequency));
        }
        if (steps.wavelet()) {
            chain.add(ZeroPhasing.of(frequency, chain.gathers, FirstArrivalWavelet.of(near, traces), period));
            chain.add(mute);
        }
        chain.add(steps.gain() ? new AutomaticGain(GAIN_PERIODS / frequency) : new TraceBalance(mute));
        return new Conditioning(frequency, DirectArrival.NONE, List.copyOf(chain.steps));
    }

    /** The steps so far, and what they make of a few gathers. */
    private static final class Chain {
        final List<TraceStep> steps = new ArrayList<>();
        List<Gather> gathers;

        Chain(List<Gather> gathers) {
            this.gathers = gathers;
        }

        void add(TraceStep step) {
            steps.add(step);
            gathers = gathers.stream().map(step::apply).toList();
        }

        double frequency() {
            return DataProfile.dominantFrequency(gathers);
        }
    }
}
