package beamvel.storage.legacy;

import beamvel.core.Grid;
import beamvel.core.crs.CrsStack;
import beamvel.core.dso.DifferentialSemblance;
import beamvel.core.model.Coefficients;
import beamvel.core.model.EarthModel;
import beamvel.core.model.EarthState;
import beamvel.core.model.Field;
import beamvel.core.model.Surface;
import beamvel.core.signal.Conditioning;
import beamvel.core.signal.DirectArrival;
import beamvel.core.tomo.Appraisal;
import beamvel.core.tomo.Background;
import beamvel.core.tomo.BeamChoice;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.PhaseSetting;
import beamvel.core.tomo.PriorInformation;
import beamvel.core.tomo.Segment;
import beamvel.core.tomo.SegmentProblem;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.core.tomo.WeightedBeam;
import beamvel.core.velan.VelocityAnalysis;
import beamvel.core.work.Span;
import beamvel.core.work.Stage;
import beamvel.messages.RecordCodec;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Named;
import beamvel.messages.proto.StageRecord;
import beamvel.messages.proto.Struct;
import beamvel.messages.proto.Value;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads what formats 1 and 2 stored: a job of one stage, whose tomography kept its unknowns in one bare array. Format 1
 * differs only in that its states name no breaks. Panels, and the states of other methods, have not changed.
 */
public final class Formats1And2 {
    /** The part of an old segment's state that the codec must read for it. */
    public record Bare(double[] coefficients) {}

    /** The same of a whole state. */
    public record Breaks(int[] breaks) {}

    private Formats1And2() {}

    public static JobRecord upgrade(JobRecord job) {
        OldRecord old = new OldRecord(job.getMethod());
        Record method = switch (job.getKind()) {
            case "velan" -> RecordCodec.decode(old.struct(), VelocityAnalysis.class);
            case "dso" -> RecordCodec.decode(old.struct(), DifferentialSemblance.class);
            case "crs" ->
                RecordCodec.decode(
                        old.changing("design", Formats1And2::withSteps).struct(), CrsStack.class);
            default -> tomography(old);
        };
        return job.toBuilder()
                .setMethod(RecordCodec.encode(method))
                .addPlans(RecordCodec.encodeNamed(method))
                .build();
    }

    public static StageRecord onlyStage(JobRecord job) {
        Named stage = upgrade(job).getPlans(0);
        return StageRecord.newBuilder()
                .setName(((Stage<?>) RecordCodec.decodeNamed(stage)).name())
                .setStage(stage)
                .setPanelCount(job.getPanelCount())
                .build();
    }

    private static OldRecord withSteps(OldRecord design) {
        OldRecord old = new OldRecord(design.get("conditioning").getRecord());
        return design.with(
                "conditioning",
                Conditioning.usual(
                        old.get("frequency").getReal(),
                        old.get("gainPower").getReal(),
                        old.decode("direct", DirectArrival.class)));
    }

    private static BeamTomography tomography(OldRecord old) {
        BeamChoice choice = old.find("picks")
                .map(picks -> picks.getList().getValuesList().stream()
                        .map(pick -> RecordCodec.decode(pick.getRecord(), WeightedBeam.class))
                        .toList())
                .<BeamChoice>map(
                        picks -> picks.isEmpty() ? new BeamChoice.AutomaticPicks() : new BeamChoice.GivenPicks(picks))
                .orElseGet(BeamChoice.AllBeams::new);
        OldRecord current = old.changing("stacking", stacking -> stacking.changing("design", Formats1And2::withSteps))
                .renaming("stacking", "beams")
                .renaming("knowledge", "known")
                .renaming("surface", "direct")
                .with("surface", Surface.FLAT)
                .without("picks")
                .with(
                        "choice",
                        Value.newBuilder()
                                .setNamed(RecordCodec.encodeNamed(choice))
                                .build())
                .with(
                        "phases",
                        OldRecord.listOf(Phase.schedule(
                                        old.decode("knowledge", PriorInformation.class),
                                        old.decode("optimisation", Optimisation.class))
                                .stream()
                                .map(RecordCodec::encode)
                                .toList()))
                .with("parts", OldRecord.listOf(List.of()));
        return RecordCodec.decode(current.struct(), BeamTomography.class);
    }

    /** The state of a job that has been upgraded already. */
    public static Struct upgrade(Struct state, JobRecord job) {
        if (!(RecordCodec.decodeNamed(job.getPlans(0)) instanceof BeamTomography method)) {
            return state;
        }
        OldRecord old = new OldRecord(state);
        int[] breaks = old.find("breaks").isEmpty()
                ? new int[0]
                : only(old, "breaks", Breaks.class).breaks();
        List<Span> spans = Segment.cover(method, breaks);
        List<Value> segments = old.get("segments").getList().getValuesList();
        return RecordCodec.encode(new TomographyState(
                IntStream.range(0, segments.size())
                        .mapToObj(i -> segment(new OldRecord(segments.get(i).getRecord()), method, spans.get(i)))
                        .toList(),
                List.of(new Field(EarthState.LOG_VELOCITY, old.decode("logVelocity", Grid.class))),
                old.decode("appraisal", Appraisal.class),
                breaks));
    }

    private static SegmentState segment(OldRecord old, BeamTomography method, Span panels) {
        double[] bare = only(old, "coefficients", Bare.class).coefficients();
        OldRecord current = old.renaming("stage", "phase").with("panels", panels);
        List<Coefficients> named = method.known().holdTrend()
                ? List.of()
                : List.of(new Coefficients(EarthState.LOG_VELOCITY + "/trend", bare));
        if (old.find("setting").isPresent()) {
            SegmentProblem problem = new SegmentProblem(method, Segment.of(method, panels));
            current = current.changing(
                    "setting",
                    setting -> setting.renaming("stage", "phase")
                            .renaming("focus", "lobes")
                            .with(
                                    "name",
                                    Value.newBuilder()
                                            .setText(method.phases()
                                                    .get((int)
                                                            setting.get("stage").getWhole())
                                                    .name())
                                            .build()));
            EarthModel model = problem.model(
                    old.decode("background", Background.class), current.decode("setting", PhaseSetting.class));
            if (model.size() != bare.length) {
                throw new IllegalArgumentException(
                        "a stored state has " + bare.length + " unknowns, but its model " + model.size());
            }
            named = model.label(bare);
        }
        return RecordCodec.decode(
                current.with(
                                "coefficients",
                                OldRecord.listOf(
                                        named.stream().map(RecordCodec::encode).toList()))
                        .struct(),
                SegmentState.class);
    }

    private static <R> R only(OldRecord old, String name, Class<R> type) {
        return RecordCodec.decode(
                new OldRecord(Struct.getDefaultInstance())
                        .with(name, old.get(name))
                        .struct(),
                type);
    }
}
