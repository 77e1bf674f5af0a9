package beamvel.actors;

import com.typesafe.config.Config;
import java.util.HashSet;
import java.util.Set;

/**
 * The classes that Pekko may look up by name. Several of its serialisers take a class's name from the message, and load
 * that class before they check it. So they are shown only Pekko's own, and those that the configuration binds.
 */
final class ClusterClasses extends ClassLoader {
    private final Set<String> bound = new HashSet<>();

    ClusterClasses(ClassLoader all, Config config) {
        super(all);
        bound.addAll(config.getObject("pekko.actor.serialization-bindings").keySet());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("org.apache.pekko.") && !bound.contains(name)) {
            throw new ClassNotFoundException(name + " is not a class of the cluster");
        }
        return super.loadClass(name, resolve);
    }
}
