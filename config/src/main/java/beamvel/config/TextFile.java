package beamvel.config;

import beamvel.core.BadInputException;
import beamvel.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The one place where a user's text is decoded, whatever program saved it. */
public final class TextFile {
    static final int MOST_MEGABYTES = 64;
    /** The bytes, the text, a copy with other line ends, and the numbers that it holds. */
    private static final int HEAP_PER_BYTE = 6;

    private TextFile() {}

    /** The text, with line feeds for line ends, ASCII spaces and minus signs, and no invisible marks. */
    public static String read(Path file) {
        return read(file, MOST_MEGABYTES);
    }

    /** For a kind of file with its own limit of size. */
    public static String read(Path file, int mostMegabytes) {
        byte[] bytes = bytes(file, mostMegabytes);
        String text = new String(bytes, charsetOf(bytes));
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(file + ": this is not a text file.", "Save it as plain text or CSV.");
        }
        return text.replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2212', '-')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .replace("\u001a", "");
    }

    private static byte[] bytes(Path file, int mostMegabytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder.", "Name the text file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            // A pipe states no size, and gets the usual limit.
            int most = (size > 0 ? mostMegabytes : MOST_MEGABYTES) << 20;
            if (size <= most && HEAP_PER_BYTE * size > Runtime.getRuntime().maxMemory()) {
                throw new BadInputException(
                        Text.format(
                                "%s: a text of %d MB needs %d MB, but Java may use only %d MB.",
                                file,
                                size >> 20,
                                (HEAP_PER_BYTE * size) >> 20,
                                Runtime.getRuntime().maxMemory() >> 20),
                        Text.format(
                                "Allow more, for instance with JAVA_OPTS=-Xmx%dg.",
                                1 + ((HEAP_PER_BYTE * size) >> 29)));
            }
            byte[] bytes = size > most ? new byte[0] : in.readNBytes(most);
            if (in.read() >= 0) {
                throw new BadInputException(
                        file + ": a text input may not exceed " + (most >> 20)
                                + " MB, which is the limit for its kind.",
                        "Check that this is the right file, or thin it out.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": there is no such file.", "Check the path.");
        } catch (IOException e) {
            throw new BadInputException(file + ": the file cannot be read (" + e + ").", "Check its permissions.");
        }
    }

    /** Wide encodings show in their first character, be it a byte-order mark or plain ASCII. */
    private static Charset charsetOf(byte[] bytes) {
        int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (start >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((start & 0xffff) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (start >>> 16 == 0xfeff || start >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        if (start >>> 16 == 0xfffe || (start >>> 16 & 0xff) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        if (IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0)) {
            return StandardCharsets.US_ASCII;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            // Keys and numbers are ASCII in every code page, so a wrong guess can only garble a comment or a path.
            return Charset.forName("windows-1252");
        }
    }
}
