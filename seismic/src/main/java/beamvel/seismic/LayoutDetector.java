package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import beamvel.core.Warning;
import beamvel.seismic.ReadOptions.Coding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds a file's layout from its content alone. Every reading that the headers allow is a candidate, and the one is
 * taken that the file's size and its trace headers bear out best.
 */
final class LayoutDetector {
    /** How well a candidate is borne out, best first. */
    private enum Fit {
        /** It fills the file, and the trace headers state its length. */
        CONFIRMED,
        /** It fills the file, and the trace headers agree with each other. */
        REGULAR,
        /** The trace headers state its length, but bytes are left over. */
        CONFIRMED_BUT_CUT,
        FILLS,
        REGULAR_BUT_CUT,
        NONE
    }

    private record Candidate(FileLayout layout, Fit fit) {}

    private static final int SMALLEST_BLOCK = 512;
    private static final int LONGEST_PADDING = 1 << 24;
    private static final int SCANNED_BYTES = 1 << 14;

    private final ByteSource file;
    private final Coding coding;
    private final List<FileHeader> headers = new ArrayList<>();
    private final List<Candidate> candidates = new ArrayList<>();

    private LayoutDetector(ByteSource file, Coding coding) {
        this.file = file;
        this.coding = coding;
        List<ByteOrder> orders =
                coding.order().map(List::of).orElse(List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN));
        if (file.size() >= FileHeader.BYTES) {
            orders.forEach(order -> headers.add(new FileHeader(file, order)));
        }
        headers.forEach(this::addSegy);
        if (file.size() >= FileLayout.TRACE_HEADER_BYTES) {
            orders.forEach(this::addSu);
        }
    }

    static FileLayout detect(ByteSource file, Coding coding, Consumer<Warning> warnings) {
        if (file.size() == 0) {
            throw new BadInputException(file.name() + ": the file is empty.", "Copy or export it again.");
        }
        FileLayout layout = new LayoutDetector(file, coding).choose(warnings);
        Limits.require(file.name(), "the number of traces", layout.traces(), Limits.TRACES, "Split the line.");
        return layout;
    }

    private void addSegy(FileHeader header) {
        Optional<SampleFormat> format = coding.format().or(() -> SampleFormat.ofCode(header.formatCode()));
        if (format.isEmpty()) {
            return;
        }
        if (header.surelyRevision2() && coding.samples().isEmpty()) {
            Limits.require(
                    file.name(),
                    "the stated number of samples",
                    (double) header.extendedSamples(),
                    Limits.SAMPLES,
                    "If the header is wrong, give the true number with input.samples.");
        }
        for (long first : header.firstTraces()) {
            for (int headerBytes : header.traceHeaderSizes()) {
                for (long samples :
                        sampleCounts(header.extendedSamples(), header.samples(), samplesAt(first, header.order()))) {
                    for (long end : header.ends()) {
                        add(
                                FileLayout.filling(
                                        true, header.order(), format.get(), (int) samples, first, headerBytes, end),
                                end);
                    }
                }
            }
        }
    }

    private void addSu(ByteOrder order) {
        SampleFormat format = coding.format().orElse(SampleFormat.IEEE_FLOAT);
        for (long samples : sampleCounts(samplesAt(0, order))) {
            add(
                    FileLayout.filling(
                            false, order, format, (int) samples, 0, FileLayout.TRACE_HEADER_BYTES, file.size()),
                    file.size());
        }
    }

    private long[] sampleCounts(long... stated) {
        return coding.samples().isPresent()
                ? new long[] {coding.samples().getAsInt()}
                : Arrays.stream(stated)
                        .filter(count -> count > 0 && count <= Limits.SAMPLES)
                        .distinct()
                        .toArray();
    }

    private int samplesAt(long trace, ByteOrder order) {
        return trace + FileLayout.TRACE_HEADER_BYTES > file.size()
                ? 0
                : file.read(trace + FileLayout.TRACE_SAMPLES_AT, 2, order).getChar();
    }

    private void add(FileLayout filling, long limit) {
        int stated = samplesAt(filling.firstTrace(), filling.order());
        FileLayout layout = stated == filling.samples() ? withoutPadding(filling, limit) : filling;
        long end = layout.traces() < filling.traces() ? layout.end() : limit;
        boolean fills = layout.traces() > 0 && layout.end() == end;
        boolean regular = layout.traces() > 0
                && IntStream.of(1, layout.traces() / 2, layout.traces() - 1)
                        .filter(trace -> layout.startOf(trace) + layout.headerBytes() <= end)
                        .allMatch(trace -> samplesAt(layout.startOf(trace), layout.order()) == stated);
        // A lone header cannot confirm the length that was taken from it.
        boolean confirmed =
                regular && stated == layout.samples() && (fills || layout.startOf(1) + layout.headerBytes() <= end);
        Fit fit;
        if (confirmed) {
            fit = fills || isPadding(layout.end(), end) ? Fit.CONFIRMED : Fit.CONFIRMED_BUT_CUT;
        } else if (!layout.segy()) {
            fit = fills && regular && coding.samples().isPresent() ? Fit.FILLS : Fit.NONE;
        } else if (fills) {
            fit = regular ? Fit.REGULAR : Fit.FILLS;
        } else {
            fit = regular ? Fit.REGULAR_BUT_CUT : Fit.NONE;
        }
        candidates.add(new Candidate(layout, fit));
    }

    /** Copies from tape are filled up with zeros to a whole block. A few zeros may instead start a cut header. */
    private boolean isPadding(long from, long to) {
        return (to - from >= FileLayout.TRACE_HEADER_BYTES || to % SMALLEST_BLOCK == 0) && endOfData(from, to) == from;
    }

    /** Without the traces at the end that are nothing but padding. */
    private FileLayout withoutPadding(FileLayout layout, long end) {
        if (layout.traces() < 2 || samplesAt(layout.startOf(layout.traces() - 1), layout.order()) != 0) {
            return layout;
        }
        long from = Math.max(layout.firstTrace(), end - LONGEST_PADDING);
        long data = endOfData(from, end);
        long last = Math.min(end, data + layout.startOf(1) - layout.firstTrace() - 1);
        FileLayout shorter = FileLayout.filling(
                layout.segy(),
                layout.order(),
                layout.format(),
                layout.samples(),
                layout.firstTrace(),
                layout.headerBytes(),
                last);
        // Any file would pass for one SU trace and its padding.
        return data > from && shorter.traces() > (layout.segy() ? 0 : 1) ? shorter : layout;
    }

    /** Just after the last byte of a range that is not zero. */
    private long endOfData(long from, long to) {
        for (long end = to; end > from; end -= SCANNED_BYTES) {
            long start = Math.max(from, end - SCANNED_BYTES);
            byte[] bytes =
                    file.read(start, (int) (end - start), ByteOrder.BIG_ENDIAN).array();
            for (int i = bytes.length; i > 0; i--) {
                if (bytes[i - 1] != 0) {
                    return start + i;
                }
            }
        }
        return from;
    }

    private FileLayout choose(Consumer<Warning> warnings) {
        Diagnosis diagnosis = new Diagnosis(file, headers);
        Candidate best = candidates.stream()
                .min(Comparator.comparing(Candidate::fit)
                        .thenComparing(candidate -> !candidate.layout().segy())
                        .thenComparingLong(this::roughness))
                .orElseThrow(diagnosis::unknown);
        FileLayout layout = best.layout();
        if (best.fit() == Fit.CONFIRMED || best.fit() == Fit.REGULAR) {
            return statedTraces(layout) > layout.traces() ? truncated(layout, warnings) : layout;
        }
        Optional<FileLayout> ragged = candidates.stream()
                .filter(candidate -> coding.samples().isEmpty())
                .flatMap(candidate -> ragged(candidate.layout()).stream())
                .findFirst();
        if (ragged.isPresent()) {
            return ragged.get();
        }
        diagnosis.refuseKnownFaults();
        if (best.fit() == Fit.FILLS) {
            return layout;
        }
        if (best.fit() == Fit.NONE) {
            throw layout.segy() ? diagnosis.unfitting(layout) : diagnosis.unknown();
        }
        return truncated(layout, warnings);
    }

    private double statedTraces(FileLayout layout) {
        return layout.segy() ? new FileHeader(file, layout.order()).statedTraces() : 0;
    }

    private FileLayout truncated(FileLayout layout, Consumer<Warning> warnings) {
        String cause = Text.format(
                "%s is truncated: it has %d whole traces of %d samples, %s.",
                file.name(),
                layout.traces(),
                layout.samples(),
                statedTraces(layout) > layout.traces()
                        ? Text.format("but its header states %.0f", statedTraces(layout))
                        : "and " + (file.size() - layout.end()) + " bytes more");
        if (!coding.allowTruncated()) {
            throw new BadInputException(
                    cause, "Copy it again, or use the whole traces: --set input.allow-truncated=true");
        }
        warnings.accept(new Warning(cause, "Only the whole traces are used."));
        return layout;
    }

    /** Traces of differing lengths, if following their headers leads exactly to the end of the file. */
    private Optional<FileLayout> ragged(FileLayout like) {
        LongStream.Builder starts = LongStream.builder();
        long at = like.firstTrace();
        int longest = 0;
        int traces = 0;
        for (; at < file.size() && traces < Runtime.getRuntime().maxMemory() / LineFiles.BYTES_PER_TRACE; traces++) {
            int samples = samplesAt(at, like.order());
            if (samples == 0) {
                return Optional.empty();
            }
            starts.add(at);
            longest = Math.max(longest, samples);
            at += like.headerBytes() + (long) samples * like.format().bytes();
        }
        return at != file.size() || traces < 2
                ? Optional.empty()
                : Optional.of(new FileLayout(
                        like.segy(),
                        like.order(),
                        like.format(),
                        longest,
                        0,
                        like.firstTrace(),
                        like.headerBytes(),
                        traces,
                        starts.add(at).build().toArray()));
    }

    /**
     * Settles the byte order of SU files whose length reads the same both ways, such as 1028 samples. In the wrong
     * order, counters are huge and the exponents of the samples jump about.
     */
    private long roughness(Candidate candidate) {
        FileLayout layout = candidate.layout();
        if (layout.segy() || candidate.fit() == Fit.NONE) {
            return 0;
        }
        int middle = layout.traces() / 2;
        ByteBuffer trace = file.read(
                layout.startOf(middle), (int) (layout.startOf(middle + 1) - layout.startOf(middle)), layout.order());
        long sum = 0;
        for (int at = 0; at < 88; at += Integer.BYTES) {
            sum += Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(trace.getInt(at)));
        }
        return sum + SampleOrder.roughness(trace, layout.headerBytes());
    }
}
