package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The files of one line, whose traces are numbered on from file to file. */
public final class LineFiles implements AutoCloseable {
    /** The most heap that indexing takes. */
    static final int BYTES_PER_TRACE = 120;

    private final List<SeismicFile> files = new ArrayList<>();
    private final int[] firstTraces;

    private LineFiles(int count) {
        firstTraces = new int[count + 1];
    }

    public static LineFiles open(List<Path> paths, ReadOptions.Coding coding) {
        if (paths.isEmpty()) {
            throw new BadInputException("no input was given.", "Name a SEG-Y or SU file.");
        }
        LineFiles line = new LineFiles(paths.size());
        try {
            for (Path path : paths) {
                line.add(SeismicFile.open(path, coding));
            }
            return line;
        } catch (RuntimeException e) {
            line.close();
            throw e;
        }
    }

    private void add(SeismicFile file) {
        files.add(file);
        firstTraces[files.size()] =
                firstTraces[files.size() - 1] + file.layout().traces();
        Limits.require(name(), "the number of traces", traces(), Limits.TRACES, "Split the line.");
        Limits.requireHeap(name(), "the index of " + traces() + " traces", (long) BYTES_PER_TRACE * traces());
    }

    public List<SeismicFile> files() {
        return Collections.unmodifiableList(files);
    }

    String name() {
        return files.get(0).name() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more");
    }

    public int traces() {
        return firstTraces[files.size()];
    }

    /** Of the longest trace. */
    public int samples() {
        return files.stream().mapToInt(file -> file.layout().samples()).max().orElseThrow();
    }

    /** The seconds between samples, which must be known and the same in all files. */
    double interval() {
        SeismicFile first = files.get(0);
        for (SeismicFile file : files) {
            if (file.layout().interval() == 0) {
                SampleInterval stated = file.statedInterval();
                throw new BadInputException(
                        file.name() + ": " + (stated.disputed() ? stated.dispute() : "no sample interval is stated")
                                + ".",
                        "Give the true one in seconds, for instance --set input.interval=0.004");
            }
            if (file.layout().interval() != first.layout().interval()) {
                throw new BadInputException(
                        Text.format(
                                "%s is sampled every %s s, but %s every %s s.",
                                first.name(),
                                Text.number(first.layout().interval()),
                                file.name(),
                                Text.number(file.layout().interval())),
                        "Resample one of them, or set input.interval if a header is wrong.");
            }
        }
        return first.layout().interval();
    }

    /** Whether the binary headers say that lengths are in feet. */
    boolean statesFeet() {
        long inFeet = files.stream()
                .filter(file -> file.fileHeader().filter(FileHeader::feet).isPresent())
                .count();
        if (inFeet > 0 && inFeet < files.size()) {
            throw new BadInputException(
                    name() + ": only some of the files say that they are in feet.",
                    "If all have the same unit, give it: --set input.units=ft or m");
        }
        return inFeet > 0;
    }

    SeismicFile fileOf(int trace) {
        return files.get(indexOf(trace));
    }

    float[] samples(int trace) {
        int index = indexOf(trace);
        return files.get(index).samples(trace - firstTraces[index]);
    }

    private int indexOf(int trace) {
        int found = Arrays.binarySearch(firstTraces, trace);
        return found >= 0 ? found : -found - 2;
    }

    @Override
    public void close() {
        files.forEach(SeismicFile::close);
    }
}
