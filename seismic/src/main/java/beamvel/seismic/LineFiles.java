package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.Warning;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of one line, whose traces are numbered on from file to file. */
public final class LineFiles implements AutoCloseable {
    /** The most heap that indexing takes. */
    static final int BYTES_PER_TRACE = 120;

    /** Later files are opened for each read, since a process may have as few as 256 open. */
    private static final int MOST_OPEN = 128;

    private static final int MOST_NAMED = 5;

    private final List<TraceFile> files = new ArrayList<>();
    private final List<ByteSource> sources = new ArrayList<>();
    private final List<Path> passedOver = new ArrayList<>();
    private final List<Warning> skipped = new ArrayList<>();
    private final List<Path> paths;
    private final Unpacker unpacker = new Unpacker();
    private int[] firstTraces = new int[2];
    private int[] numbers = new int[2];
    private int longest;

    private LineFiles(List<Path> paths) {
        this.paths = paths;
    }

    /** Opens files, which may be gzip, and folders of them. */
    public static LineFiles open(List<Path> paths, ReadOptions.Coding coding) {
        if (paths.isEmpty()) {
            throw new BadInputException("no input was given.", "Name a SEG-Y, SU or SEG-2 file, or a folder of them.");
        }
        LineFiles line = new LineFiles(paths);
        try {
            List<Path> all =
                    paths.stream().flatMap(path -> line.filesIn(path).stream()).toList();
            Limits.require(line.name(), "the number of files", all.size(), Limits.FILES, "Split the line.");
            all.forEach(path -> line.add(path, coding));
            return line;
        } catch (RuntimeException e) {
            line.close();
            throw e;
        }
    }

    private List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        ShotFolder folder = ShotFolder.of(path);
        passedOver.addAll(folder.passedOver());
        folder.passedOver().stream()
                .filter(file -> folder.namedLikeShot(file) && file.toFile().length() == 0)
                .forEach(file -> skipped.add(
                        new Warning(file + " is empty, and is passed over.", "If it held a shot, copy it again.")));
        return folder.shots();
    }

    private void add(Path path, ReadOptions.Coding coding) {
        ByteSource source = unpacker.open(path);
        sources.add(source);
        if (Seg2File.isSeg2(source.head(4))) {
            add(new Seg2File(source, coding), ShotFolder.numberIn(path));
        } else {
            List<SeismicFile> parts = partsOf(source, coding);
            parts.forEach(part -> add(part, parts.size() == 1 ? ShotFolder.numberIn(path) : 0));
            if (parts.size() > 1) {
                return;
            }
        }
        if (sources.size() > MOST_OPEN) {
            source.release();
        }
    }

    /** Looking for joins costs a read for each trace, so it is done only where the file does not fit as one. */
    private static List<SeismicFile> partsOf(ByteSource source, ReadOptions.Coding coding) {
        List<SeismicFile> whole = List.of();
        try {
            whole = List.of(new SeismicFile(source, coding));
            if (!JoinedFiles.mayHideIn(whole.get(0).layout())
                    && whole.get(0).layout().end() == source.size()) {
                return whole;
            }
        } catch (BadInputException e) {
            if (JoinedFiles.partsOf(source).size() == 1) {
                throw e;
            }
        }
        List<ByteSource> parts = JoinedFiles.partsOf(source);
        return parts.size() == 1
                ? whole
                : parts.stream().map(part -> new SeismicFile(part, coding)).toList();
    }

    private void add(TraceFile file, int number) {
        int count = files.size();
        if (count + 1 == firstTraces.length) {
            firstTraces = Arrays.copyOf(firstTraces, 2 * firstTraces.length);
            numbers = Arrays.copyOf(numbers, firstTraces.length);
        }
        files.add(file);
        numbers[count] = number;
        firstTraces[count + 1] = firstTraces[count] + file.traces();
        longest = Math.max(longest, file.sampleCount());
        Limits.require(name(), "the number of traces", traces(), Limits.TRACES, "Split the line.");
        Limits.requireHeap(name(), "the index of " + traces() + " traces", (long) BYTES_PER_TRACE * traces());
    }

    public List<TraceFile> files() {
        return Collections.unmodifiableList(files);
    }

    /** What lies in the folders beside the shots. */
    public List<Path> passedOver() {
        return Collections.unmodifiableList(passedOver);
    }

    /** The first few warnings about single files, and the number of the others. */
    List<Warning> warnings() {
        List<Warning> all = new ArrayList<>(skipped);
        files.forEach(file -> all.addAll(file.warnings()));
        for (int index : Probe.indices(files.size(), MOST_NAMED)) {
            if (files.get(index) instanceof SeismicFile file) {
                SampleChecks.mislabelledFloats(file).ifPresent(all::add);
            }
        }
        if (all.size() <= MOST_NAMED + 1) {
            return all;
        }
        Warning others = new Warning(
                Text.format("There are %d more warnings about single files.", all.size() - MOST_NAMED),
                "beamvel info on a file shows its own.");
        return Stream.concat(all.stream().limit(MOST_NAMED), Stream.of(others)).toList();
    }

    /** Of the first file; empty unless it is SEG-Y. */
    Optional<FileHeader> fileHeader() {
        return files.get(0) instanceof SeismicFile file ? file.fileHeader() : Optional.empty();
    }

    /** The number of a file's first trace; for {@code files().size()}, that of all traces. */
    int firstTrace(int file) {
        return firstTraces[file];
    }

    /** The number in a file's name; 0 if it has none. */
    int numberOf(int file) {
        return numbers[file];
    }

    String name() {
        return paths.get(0) + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more");
    }

    public int traces() {
        return firstTraces[files.size()];
    }

    /** The time of the first trace's first sample as its header has it, before any check. */
    public double statedFirstTime() {
        return new HeaderTable(files.subList(0, 1), Map.of()).seconds(HeaderField.DELAY, 0);
    }

    /** Of the longest trace. */
    public int samples() {
        return longest;
    }

    /** The seconds between samples, which must be known and the same in all files. */
    double interval() {
        TraceFile first = files.get(0);
        for (TraceFile file : files) {
            if (file.interval() == 0) {
                throw new BadInputException(
                        file.name() + ": "
                                + (file instanceof SeismicFile segy
                                                && segy.statedInterval().disputed()
                                        ? segy.statedInterval().dispute()
                                        : "no sample interval is stated")
                                + ".",
                        "Give the true one in seconds, for instance --set input.interval=0.004");
            }
            if (file.interval() != first.interval()) {
                throw new BadInputException(
                        Text.format(
                                "%s is sampled every %s s, but %s every %s s.",
                                first.name(), Text.number(first.interval()), file.name(), Text.number(file.interval())),
                        "Resample one of them, or set input.interval if a header is wrong.");
            }
        }
        return first.interval();
    }

    /** Whether the files say that lengths are in feet rather than metres; empty if none says. */
    Optional<Boolean> statesFeet() {
        List<Boolean> stated =
                files.stream().flatMap(file -> file.statesFeet().stream()).toList();
        long inFeet = stated.stream().filter(feet -> feet).count();
        if (inFeet > 0 && inFeet < files.size()) {
            throw new BadInputException(
                    name() + ": only some of the files say that they are in feet.",
                    "If all have the same unit, give it: --set input.units=ft or m");
        }
        return stated.stream().findFirst();
    }

    TraceFile fileOf(int trace) {
        return files.get(indexOf(trace));
    }

    float[] samples(int trace) {
        int index = indexOf(trace);
        return files.get(index).samples(trace - firstTraces[index]);
    }

    int indexOf(int trace) {
        int found = Arrays.binarySearch(firstTraces, 0, files.size(), trace);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public void close() {
        sources.forEach(ByteSource::close);
        unpacker.close();
    }
}
