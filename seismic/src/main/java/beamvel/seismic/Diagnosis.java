package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Says what a file is when it does not read as seismic traces. */
final class Diagnosis {
    private static final int EXAMINED_BYTES = 1 << 20;
    private static final int OBSOLETE_FORMAT = 4;
    /** So many line feeds, each after a carriage return, are no accident in binary samples. */
    private static final int TELLING_LINE_ENDS = 8;

    private static final Map<String, String> ARCHIVES = Map.of(
            "1f8b08",
            "gzip",
            "504b0304",
            "zip",
            "425a68",
            "bzip2",
            "fd377a585a00",
            "xz",
            "28b52ffd",
            "zstd",
            "377abcaf271c",
            "7-Zip",
            "526172211a07",
            "RAR",
            "1f9d90",
            "compress");

    private final ByteSource file;
    private final List<FileHeader> headers;

    Diagnosis(ByteSource file, List<FileHeader> headers) {
        this.file = file;
        this.headers = headers;
    }

    /** Refuses archives, text, and binary files that were copied as text. */
    void refuseKnownFaults() {
        byte[] start = new byte[(int) Math.min(file.size(), EXAMINED_BYTES)];
        file.read(0, start.length, ByteOrder.BIG_ENDIAN).get(start);
        String magic = HexFormat.of().formatHex(start, 0, Math.min(start.length, 8));
        ARCHIVES.forEach((signature, name) -> {
            if (magic.startsWith(signature)) {
                throw refusal("the file is compressed with " + name + ".", "Unpack it first.");
            }
        });
        String text = new String(start, StandardCharsets.ISO_8859_1);
        if (text.startsWith("ustar", 257)) {
            throw refusal("this is a tar archive.", "Unpack it first.");
        }
        // "C 1", in ASCII or EBCDIC.
        if (file.size() < FileHeader.BYTES && (magic.startsWith("432031") || magic.startsWith("c340f1"))) {
            throw refusal("the file is truncated: it ends within its SEG-Y headers.", "Copy or export it again.");
        }
        if (magic.startsWith("fffe")
                || magic.startsWith("feff")
                || text.chars().allMatch(code -> code >= ' ' || Character.isWhitespace(code))) {
            throw textRefusal(text.toLowerCase(Locale.ROOT));
        }
        int lineEnds = 0;
        for (int at = text.indexOf('\n', FileHeader.BYTES); at >= 0; at = text.indexOf('\n', at + 1)) {
            if (text.charAt(at - 1) != '\r') {
                return;
            }
            lineEnds++;
        }
        if (lineEnds >= TELLING_LINE_ENDS) {
            throw refusal(
                    "the file is damaged: it was copied as text, which put a carriage return before each line feed.",
                    "Copy it again from the original, in binary mode.");
        }
    }

    private BadInputException textRefusal(String text) {
        if (text.contains("<html") || text.contains("<!doctype html")) {
            return refusal("this is a web page, not seismic data.", "Download the file itself, not the page about it.");
        }
        if (text.startsWith("version https://git-lfs")) {
            return refusal("this is a Git LFS pointer in text, not the data.", "Fetch them with git lfs pull.");
        }
        return refusal("this is a text file, not seismic data.", "Give prestack SEG-Y, Seismic Unix or SEG-2.");
    }

    /** For a file that no layout suits. */
    BadInputException unknown() {
        refuseKnownFaults();
        String giveFormat = "Give the true format code, such as 1 for IBM or 5 for IEEE floats: --set input.format=5";
        if (headers.stream().anyMatch(header -> header.formatCode() == OBSOLETE_FORMAT)) {
            return refusal(
                    "sample format 4 (fixed point with gain) is obsolete, and mostly a false label.", giveFormat);
        }
        if (headers.stream()
                .anyMatch(header -> SampleFormat.ofCode(header.formatCode()).isPresent())) {
            return refusal(
                    "the headers state no number of samples from 1 to the limit of " + Limits.SAMPLES + ".",
                    "Give it with input.samples, and check input.byte-order if you set that.");
        }
        if (!headers.isEmpty() && headers.get(0).text().matches("(?s)C[ 0]?1.*")) {
            return refusal(
                    "the sample format code " + headers.get(0).formatCode() + " is not one of SEG-Y's.", giveFormat);
        }
        return refusal(
                "this is neither SEG-Y nor SU, or it is damaged or cut off near its start.",
                "Give a whole SEG-Y or Seismic Unix file. If only its header is wrong, set input.format and"
                        + " input.samples.");
    }

    /** For SEG-Y whose traces are not where its header puts them. */
    BadInputException unfitting(FileLayout layout) {
        if (layout.firstTrace() == file.size()) {
            return refusal("the file has headers but no traces.", "Copy or export it again.");
        }
        return refusal(
                Text.format(
                        layout.traces() == 0
                                ? "the file is truncated: it has no whole trace of %d samples in format %d."
                                : "the file is damaged or its header is wrong: traces of %d samples in format %d do"
                                        + " not line up with its trace headers.",
                        layout.samples(),
                        layout.format().code()),
                "Copy it again, or correct the header with input.samples or input.format.");
    }

    private BadInputException refusal(String cause, String cure) {
        return new BadInputException(file.name() + ": " + cause, cure);
    }
}
