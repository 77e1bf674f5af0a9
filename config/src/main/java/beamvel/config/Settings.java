package beamvel.config;

import beamvel.core.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The settings that the user gave, validated. Others take their defaults. */
public final class Settings {
    public static final Settings NONE = new Settings(Map.of());

    /** Each value in one canonical spelling, so that equal settings compare equal. */
    private final Map<String, String> given;

    private Settings(Map<String, String> given) {
        this.given = given;
    }

    public Settings with(String name, String value) {
        Key<?> key = Keys.named(name.strip());
        Map<String, String> more = new TreeMap<>(given);
        more.put(key.name(), key.parse(value).toString());
        return new Settings(more);
    }

    public Settings withAll(Map<String, String> values) {
        Settings settings = this;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            settings = settings.with(entry.getKey(), entry.getValue());
        }
        return settings;
    }

    /** Applies a KEY=VALUE from the command line. */
    public Settings withAssignment(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new BadInputException("--set " + assignment + " has no value.", "Write --set KEY=VALUE.");
        }
        return with(assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    public Map<String, String> given() {
        return Collections.unmodifiableMap(given);
    }

    /** The given value or the default, if there is either. */
    public <T> Optional<T> find(Key<T> key) {
        String text = given.get(key.name());
        return text == null ? key.fallback() : Optional.of(key.parse(text));
    }

    public OptionalDouble findNumber(Key<Double> key) {
        return find(key).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The value of a key that has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow();
    }

    /** The settings that would change the result, as "key: this value, not the other's". */
    public List<String> differencesFrom(Settings other) {
        return Keys.ALL.stream()
                .filter(key -> !RunKeys.ALL.contains(key)
                        && !OutputKeys.ALL.contains(key)
                        && !find(key).equals(other.find(key)))
                .map(key -> key.name() + " is " + show(key) + ", but was " + other.show(key))
                .toList();
    }

    private String show(Key<?> key) {
        return find(key).map(Object::toString).orElse("unset");
    }
}
