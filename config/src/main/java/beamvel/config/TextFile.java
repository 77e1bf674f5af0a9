package beamvel.config;

import beamvel.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's text is decoded, whatever program saved it. */
final class TextFile {
    private static final int MOST_MEGABYTES = 64;

    private TextFile() {}

    /** The text, with line feeds for line ends, ASCII spaces and minus signs, and no invisible marks. */
    static String read(Path file) {
        byte[] bytes = bytes(file);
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

    private static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder.", "Name the text file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MOST_MEGABYTES << 20 ? new byte[0] : in.readNBytes(MOST_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new BadInputException(
                        file + ": a text input may not exceed " + MOST_MEGABYTES + " MB.",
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
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            // Keys and numbers are ASCII in every code page, so a wrong guess can only garble a comment or a path.
            return Charset.forName("windows-1252");
        }
    }
}
