package beamvel.app.job;

import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.messages.proto.InputFile;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Setting;
import beamvel.seismic.SeismicFile;
import beamvel.storage.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Ties a run folder to its job and to the content of its input. */
final class JobIdentity {
    private JobIdentity() {}

    /** The record of a request, as yet without its planned method. */
    static JobRecord of(JobRequest request) {
        JobRecord.Builder job = JobRecord.newBuilder().setKind(request.kind().name());
        for (Path input : request.inputs()) {
            job.addInputs(InputFile.newBuilder()
                    .setPath(input.toAbsolutePath().normalize().toString())
                    .setSize(input.toFile().length())
                    .setFingerprint(SeismicFile.fingerprint(input)));
        }
        request.settings()
                .given()
                .forEach((key, value) ->
                        job.addSettings(Setting.newBuilder().setKey(key).setValue(value)));
        return job.build();
    }

    static Settings settingsOf(JobRecord job) {
        return Settings.NONE.withAll(
                job.getSettingsList().stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue)));
    }

    /** Refuses a job that would give another result than the stored one. */
    static void requireSame(JobRecord wanted, JobRecord stored, RunFolder folder) {
        List<String> differences = new ArrayList<>(settingsOf(wanted).differencesFrom(settingsOf(stored)));
        if (!wanted.getKind().equals(stored.getKind())) {
            differences.add("the method is " + wanted.getKind() + ", but was " + stored.getKind());
        }
        if (!contents(wanted).equals(contents(stored))) {
            differences.add(
                    "the input's content is not that of " + stored.getInputs(0).getPath() + " when the run began");
        }
        if (!differences.isEmpty()) {
            throw new BadInputException(
                    folder.path() + " holds another job: " + String.join("; ", differences) + ".",
                    "Choose another folder with --out, or repeat that job's own command.");
        }
    }

    private static List<String> contents(JobRecord job) {
        return job.getInputsList().stream()
                .map(input -> input.getSize() + " " + input.getFingerprint())
                .toList();
    }
}
