package beamvel.storage;

import beamvel.core.timing.Fork;
import beamvel.core.timing.Period;
import beamvel.core.timing.Work;
import beamvel.messages.proto.ForkRecord;
import beamvel.messages.proto.PeriodRecord;
import beamvel.messages.proto.TimelineRecord;
import beamvel.messages.proto.WorkRecord;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;

/** Where a run's time went. No result depends on it, so a file that cannot be read or written is done without. */
public final class TimelineFile {
    private static final String NAME = "timeline";

    private TimelineFile() {}

    /** Empty if the file is absent or damaged. */
    public static List<Period> read(RunFolder folder) {
        try {
            return TimelineRecord.parseFrom(Files.readAllBytes(folder.storeFile(NAME))).getPeriodsList().stream()
                    .map(period -> new Period(
                            period.getName(),
                            decode(period.getWork()),
                            period.getElapsed(),
                            period.getProcess(),
                            period.getLongestAside()))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Returns whether it was written. */
    public static boolean write(RunFolder folder, List<Period> periods) {
        TimelineRecord.Builder timeline = TimelineRecord.newBuilder();
        for (Period period : periods) {
            timeline.addPeriods(PeriodRecord.newBuilder()
                    .setName(period.name())
                    .setWork(encode(period.work()))
                    .setElapsed(period.elapsed())
                    .setProcess(period.process())
                    .setLongestAside(period.longestAside()));
        }
        try (OutputStream out = new FileOutputStream(folder.storeFile(NAME).toFile())) {
            out.write(timeline.build().toByteArray());
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static WorkRecord encode(Work work) {
        WorkRecord.Builder stored = WorkRecord.newBuilder().setTail(work.tail());
        for (Fork fork : work.forks()) {
            ForkRecord.Builder loop = ForkRecord.newBuilder()
                    .setName(fork.name())
                    .setBefore(fork.before())
                    .setInside(fork.inside())
                    .setTimes(fork.times())
                    .setAtOnce(fork.atOnce())
                    .setTurns(fork.turns());
            fork.items().forEach(item -> loop.addItems(encode(item)));
            stored.addForks(loop);
        }
        return stored.build();
    }

    private static Work decode(WorkRecord work) {
        return new Work(
                work.getForksList().stream()
                        .map(fork -> new Fork(
                                fork.getName(),
                                fork.getBefore(),
                                fork.getInside(),
                                fork.getTimes(),
                                fork.getAtOnce(),
                                fork.getTurns(),
                                fork.getItemsList().stream()
                                        .map(TimelineFile::decode)
                                        .toList()))
                        .toList(),
                work.getTail());
    }
}
