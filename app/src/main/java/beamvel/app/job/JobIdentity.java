package beamvel.app.job;

import beamvel.config.Key;
import beamvel.config.Keys;
import beamvel.config.Settings;
import beamvel.core.BadInputException;
import beamvel.core.Warning;
import beamvel.core.tuning.Tuning;
import beamvel.messages.proto.InputFile;
import beamvel.messages.proto.JobRecord;
import beamvel.messages.proto.Setting;
import beamvel.seismic.SeismicFile;
import beamvel.seismic.ShotFolder;
import beamvel.storage.RunFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ties a run folder to its job, to the content of its input, and to that of the files that its settings name. */
final class JobIdentity {
    private JobIdentity() {}

    /** The record of a request, as yet without its planned method. */
    static JobRecord of(JobRequest request) {
        JobRecord.Builder job = JobRecord.newBuilder().setKind(request.kind().name());
        Path folder = request.folder().path().toAbsolutePath().normalize();
        for (Path input : request.inputs()) {
            Path absolute = input.toAbsolutePath().normalize();
            job.addInputs(InputFile.newBuilder()
                    .setPath(absolute.toString())
                    .setRelativePath(folder.relativize(absolute).toString())
                    .setSize(sizeOf(input))
                    .setFingerprint(
                            Files.isDirectory(input)
                                    ? ShotFolder.of(input).fingerprint()
                                    : SeismicFile.fingerprint(input)));
        }
        Map<String, String> fingerprints = new HashMap<>();
        for (Key<?> key : Keys.ALL) {
            if (request.settings().find(key).orElse(null) instanceof Path named) {
                // A run folder stands for its model.
                Path file = Files.isDirectory(named) ? named.resolve("velocity.sgy") : named;
                if (Files.isRegularFile(file)) {
                    fingerprints.put(key.name(), SeismicFile.fingerprint(file));
                }
            }
        }
        request.settings()
                .given()
                .forEach((key, value) -> job.addSettings(Setting.newBuilder()
                        .setKey(key)
                        .setValue(value)
                        .setFingerprint(fingerprints.getOrDefault(key, ""))));
        return job.build();
    }

    /** Of a folder, only the shots count. */
    private static long sizeOf(Path input) {
        return Files.isDirectory(input)
                ? ShotFolder.of(input).shots().stream()
                        .mapToLong(shot -> shot.toFile().length())
                        .sum()
                : input.toFile().length();
    }

    static Settings settingsOf(JobRecord job) {
        return Settings.NONE.withAll(
                job.getSettingsList().stream().collect(Collectors.toMap(Setting::getKey, Setting::getValue)));
    }

    /**
     * The settings with which to open the input again. Unlike a prior, geometry is read anew each time, so its files
     * must be unchanged: where they were, or where they have moved together with the input.
     */
    static Settings settingsOf(JobRecord job, RunFolder folder) {
        Settings settings = settingsOf(job);
        for (Setting setting : job.getSettingsList()) {
            if (GeometryInputs.FILES.stream().anyMatch(key -> key.name().equals(setting.getKey()))) {
                Path then = Path.of(setting.getValue());
                Path moved = inputsOf(job, folder)
                        .get(0)
                        .resolve(Path.of(job.getInputs(0).getPath()).relativize(then))
                        .normalize();
                Path now = Stream.of(then, moved)
                        .filter(file -> Files.isRegularFile(file)
                                && SeismicFile.fingerprint(file).equals(setting.getFingerprint()))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(
                                folder.path() + ": the geometry of this run, " + then + ", is gone or has changed.",
                                "Put it back, or start a job in another folder with the new geometry."));
                settings = settings.with(setting.getKey(), now.toString());
            }
        }
        return settings;
    }

    /** Where the input is now: where it was, or where it has moved together with the run folder. */
    static List<Path> inputsOf(JobRecord job, RunFolder folder) {
        return job.getInputsList().stream()
                .map(input -> Stream.of(
                                Path.of(input.getPath()),
                                folder.path()
                                        .toAbsolutePath()
                                        .resolve(input.getRelativePath())
                                        .normalize())
                        .filter(Files::exists)
                        .min(Comparator.comparing(path ->
                                Files.isRegularFile(path) && path.toFile().length() != input.getSize()))
                        .orElseThrow(() -> new BadInputException(
                                folder.path() + ": the input of this run is no longer at " + input.getPath() + ".",
                                "Put it back, or repeat the job's own command with the input's new path.")))
                .toList();
    }

    /** Returns the record to store from now on. Refuses a job that would give another result than the stored one. */
    static JobRecord requireSame(JobRecord wanted, JobRecord stored, RunFolder folder) {
        List<String> differences = new ArrayList<>();
        JobRecord.Builder renewed = wanted.toBuilder();
        Settings comparable = settingsOf(wanted);
        for (int i = 0; i < wanted.getSettingsCount(); i++) {
            Setting now = wanted.getSettings(i);
            for (Setting then : stored.getSettingsList()) {
                if (!then.getKey().equals(now.getKey()) || then.getFingerprint().isEmpty()) {
                    continue;
                }
                // A file counts by its content. One that is gone is not missed: the stored method holds what it said.
                if (now.getFingerprint().isEmpty()) {
                    renewed.setSettings(i, then);
                    continue;
                }
                comparable = comparable.with(then.getKey(), then.getValue());
                if (!now.getFingerprint().equals(then.getFingerprint())) {
                    differences.add(now.getKey() + " names " + now.getValue() + ", whose content is not that of "
                            + then.getValue() + " when the run began");
                }
            }
        }
        differences.addAll(comparable.differencesFrom(settingsOf(stored)));
        if (!wanted.getKind().equals(stored.getKind())) {
            differences.add("the method is " + wanted.getKind() + ", but was " + stored.getKind());
        }
        if (!contents(wanted).equals(contents(stored))) {
            differences.add("the input's content is not that of "
                    + stored.getInputsList().stream().map(InputFile::getPath).collect(Collectors.joining(", "))
                    + " when the run began");
        }
        if (!differences.isEmpty()) {
            throw new BadInputException(
                    folder.path() + " holds another job: " + String.join("; ", differences) + ".",
                    "Choose another folder with --out, or repeat that job's own command.");
        }
        return renewed.build();
    }

    private static List<String> contents(JobRecord job) {
        return job.getInputsList().stream()
                .map(input -> input.getSize() + " " + input.getFingerprint())
                .toList();
    }

    static List<Setting> tuning() {
        return Tuning.values().entrySet().stream()
                .map(constant -> Setting.newBuilder()
                        .setKey(constant.getKey())
                        .setValue(constant.getValue())
                        .build())
                .toList();
    }

    /** The warning for a run that began with other constants than this program has. */
    static Optional<Warning> retuned(List<Setting> stored) {
        Map<String, String> now = Tuning.values();
        return stored.stream()
                .filter(then -> !then.getValue().equals(now.getOrDefault(then.getKey(), then.getValue())))
                .findFirst()
                .map(then -> new Warning(
                        "This run began with a beamvel that was tuned otherwise: " + then.getKey() + " was "
                                + then.getValue() + ".",
                        "Its result will differ a little from that of a run in a new folder."));
    }
}
