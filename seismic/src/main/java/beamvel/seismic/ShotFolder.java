package beamvel.seismic;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * The seismic files of a folder, in natural order. Subfolders are not entered.
 *
 * @param passedOver the other files, such as notes and pictures
 */
public record ShotFolder(List<Path> shots, List<Path> passedOver) {
    private static final int EXAMINED_BYTES = 4096;
    private static final Set<String> SEISMIC_ENDINGS = Set.of("sgy", "segy", "seg", "su", "sg2", "seg2");
    /** The starts of PDF, PNG, JPEG, GIF, TIFF, zip and Office files, in hexadecimal. */
    private static final Pattern DOCUMENTS =
            Pattern.compile("(25504446|89504e47|ffd8ff|47494638|49492a00|4d4d002a|504b0304|d0cf11e0).*");

    private static final Pattern WORDS = Pattern.compile("\\d+|\\D+");

    private enum Content {
        SEISMIC,
        OTHER,
        UNKNOWN
    }

    public static ShotFolder of(Path folder) {
        List<Path> files = list(folder);
        List<Content> contents = files.stream().map(ShotFolder::contentOf).toList();
        // A damaged shot must be refused, and not passed over as a note; its name is all that tells.
        Set<String> endings = new HashSet<>(SEISMIC_ENDINGS);
        for (int i = 0; i < files.size(); i++) {
            if (contents.get(i) == Content.SEISMIC) {
                endings.add(ending(files.get(i)));
            }
        }
        List<Path> shots = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            boolean shot = contents.get(i) == Content.SEISMIC
                    || (contents.get(i) == Content.UNKNOWN && endings.contains(ending(files.get(i))));
            (shot ? shots : others).add(files.get(i));
        }
        if (shots.isEmpty()) {
            throw new BadInputException(
                    folder + ": this folder holds no SEG-Y, SU or SEG-2 file.",
                    "Name the folder that has the shot files themselves; subfolders are not searched.");
        }
        return new ShotFolder(List.copyOf(shots), List.copyOf(others));
    }

    /** Identifies the shots' content, their order and the numbers in their names, which may be their record numbers. */
    public String fingerprint() {
        StringBuilder all = new StringBuilder();
        shots.forEach(shot -> all.append(numberIn(shot))
                .append(' ')
                .append(SeismicFile.fingerprint(shot))
                .append('\n'));
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.US_ASCII))
                .toString();
    }

    /** Whether a file that was passed over is named like a shot, as an empty one from an aborted record is. */
    boolean namedLikeShot(Path file) {
        return SEISMIC_ENDINGS.contains(ending(file)) || ending(file).equals(ending(shots.get(0)));
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> found = entries.limit(Limits.FILES + 1L).toList();
            if (found.size() > Limits.FILES) {
                throw new BadInputException(
                        Text.format("%s: the folder holds more than the limit of %d files.", folder, Limits.FILES),
                        "Give a folder with the shots of one line, or join SEG-Y files with cat.");
            }
            return found.stream()
                    .filter(file -> !nameOf(file).startsWith(".") && !Files.isDirectory(file))
                    .map(file -> Map.entry(sortKey(nameOf(file)), file))
                    .sorted(Map.Entry.<String, Path>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                    .map(Map.Entry::getValue)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    folder + ": the folder cannot be listed (" + e + ").", "Check its permissions.");
        }
    }

    /** Each number is led by its length, so that shot9 comes before shot10. */
    private static String sortKey(String name) {
        StringBuilder key = new StringBuilder();
        for (Matcher word = WORDS.matcher(name.toLowerCase(Locale.ROOT)); word.find(); ) {
            String text = word.group();
            if (text.charAt(0) >= '0' && text.charAt(0) <= '9') {
                text = text.replaceFirst("^0+", "");
                key.append('0').append((char) text.length());
            }
            key.append(text);
        }
        return key.toString();
    }

    /** The last number in a file's name, before its ending; 0 if there is none. */
    static int numberIn(Path file) {
        Matcher number = Pattern.compile("(\\d{1,9})\\D*$")
                .matcher(nameOf(file).replaceFirst("(?i)\\.gz$", "").replaceFirst("\\.[a-zA-Z][^.]*$", ""));
        return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String ending(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    private static Content contentOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return Files.exists(file) ? Content.OTHER : Content.UNKNOWN;
        }
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file), EXAMINED_BYTES)) {
            raw.mark(3);
            boolean packed = Unpacker.isGzip(raw.readNBytes(3));
            raw.reset();
            try (InputStream in = packed ? new GZIPInputStream(raw) : raw) {
                return contentOf(in);
            }
        } catch (IOException e) {
            return Content.UNKNOWN;
        }
    }

    private static Content contentOf(InputStream in) throws IOException {
        byte[] head = in.readNBytes(EXAMINED_BYTES);
        String magic = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        // Headers are full of zero bytes in a row, which text has in no usual encoding.
        if (DOCUMENTS.matcher(magic).matches() || !new String(head, StandardCharsets.ISO_8859_1).contains("\0\0\0\0")) {
            return Content.OTHER;
        }
        if (Seg2File.isSeg2(head)) {
            return Content.SEISMIC;
        }
        List<ByteBuffer> views =
                List.of(ByteBuffer.wrap(head), ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN));
        if (head.length >= FileHeader.BYTES
                && views.stream()
                        .anyMatch(view -> SampleFormat.ofCode(view.getShort(FileHeader.FORMAT))
                                        .isPresent()
                                && view.getShort(FileHeader.INTERVAL) != 0)) {
            return SegyWriter.isResult(new String(head, 0, FileHeader.TEXT_BYTES, Charset.forName("IBM037")))
                    ? Content.OTHER
                    : Content.SEISMIC;
        }
        return head.length >= FileLayout.TRACE_HEADER_BYTES && isSu(head, in) ? Content.SEISMIC : Content.UNKNOWN;
    }

    /** In Seismic Unix, the first trace's length leads to a header with the same length and interval. */
    private static boolean isSu(byte[] head, InputStream rest) throws IOException {
        int at = FileLayout.TRACE_SAMPLES_AT;
        ByteBuffer first = ByteBuffer.wrap(head);
        int[] lengths = {first.getChar(at), Character.reverseBytes(first.getChar(at))};
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        start.writeBytes(head);
        start.writeBytes(
                rest.readNBytes(2 * FileLayout.TRACE_HEADER_BYTES + Float.BYTES * Math.max(lengths[0], lengths[1])));
        ByteBuffer bytes = ByteBuffer.wrap(start.toByteArray());
        return Arrays.stream(lengths)
                .filter(samples -> samples > 0)
                .map(samples -> FileLayout.TRACE_HEADER_BYTES + Float.BYTES * samples + at)
                .anyMatch(
                        second -> second + Integer.BYTES <= bytes.limit() && bytes.getInt(second) == first.getInt(at));
    }
}
