package beamvel.config;

import beamvel.core.BadInputException;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigUtil;
import java.io.File;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses one job file as HOCON, and the local files that it includes. It stands in for each of the library's
 * includers, since those would open URLs.
 */
record JobFileParser(Path file, int depth)
        implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    private static final int DEEPEST = 8;
    private static final int MOST_BRACKETS = 1000;

    /** A line of one key and one bare value, perhaps with a semicolon or a comment after it. */
    private static final Pattern PLAIN = Pattern.compile("(\\s*+[\\w.-]++\\s*+[=:])([^\"#${}\\[\\]=]*+)(#.*)?");
    /** Words alone: a title, or a setting that lacks its equals sign. HOCON would blame the next line for it. */
    private static final Pattern WORDS = Pattern.compile("\\s*+(?!include\\b|//)\\p{L}[^\"#={}:]*+(#.*)?");

    Config parse() {
        String text = TextFile.read(file);
        if (text.chars().filter(code -> code == '{' || code == '[').count() > MOST_BRACKETS) {
            throw new BadInputException(file + ": this is not a job file.", JobFile.SYNTAX);
        }
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            boolean opensBlock = i + 1 < lines.length && lines[i + 1].strip().startsWith("{");
            if (WORDS.matcher(lines[i]).matches() && !opensBlock) {
                throw new BadInputException(file + ", line " + (i + 1) + ": this is not a setting.", JobFile.SYNTAX);
            }
            lines[i] = opensBlock ? lines[i] : quoted(lines[i], i + 1);
        }
        return ConfigFactory.parseString(
                String.join("\n", lines),
                ConfigParseOptions.defaults()
                        .setOriginDescription(file.toString())
                        .setIncluder(this));
    }

    /** Quotes a bare value, so that decimal commas and the punctuation of paths reach its key as they were typed. */
    private String quoted(String line, int number) {
        Matcher plain = PLAIN.matcher(line);
        if (!plain.matches()) {
            return line;
        }
        String value = plain.group(2)
                .replaceFirst("\\s//.*", "")
                .strip()
                .replaceFirst("[;,]$", "")
                .strip();
        if (value.isEmpty()) {
            throw new BadInputException(
                    file + ", line " + number + ": the setting has no value.",
                    "Give it one, or put # before the line.");
        }
        return value.equals("null") || value.matches(".*,\\s*[\\w.-]+\\s*:.*")
                ? line
                : plain.group(1) + ConfigUtil.quoteString(value);
    }

    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
        return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
        if (name.matches("(?s)\\w{2,}:.*")) {
            throw notLocal(name);
        }
        if (depth == DEEPEST) {
            throw new BadInputException(file + ": the job files include each other.", "Remove one include.");
        }
        try {
            return new JobFileParser(file.resolveSibling(name), depth + 1)
                    .parse()
                    .root();
        } catch (InvalidPathException e) {
            throw new ConfigException.BadPath(name, e.getReason(), e);
        }
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File other) {
        return include(context, other.getPath());
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
        throw notLocal("url(" + url + ")");
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String name) {
        throw notLocal("classpath(" + name + ")");
    }

    private BadInputException notLocal(String what) {
        return new BadInputException(
                file + ": include " + what + " is refused: a job file reads only local files, never the network.",
                "Save a copy beside the job file, and write include \"NAME\".");
    }
}
