package beamvel.app.demo;

import beamvel.core.Wiring;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** An experiment that makes its own data. Demos are found as services, since they depend on the application. */
public interface Demo {
    String name();

    /** One line for the list of demos. */
    String description();

    void run(DemoContext context);

    static List<Demo> all() {
        return Stream.concat(
                        ServiceLoader.load(Demo.class).stream().map(ServiceLoader.Provider::get),
                        Wiring.classes(
                                        "beamvel.examples.demos.",
                                        "CrsDemo",
                                        "DsoDemo",
                                        "MarmousiDemo",
                                        "LayersDemo",
                                        "OperatorDemo",
                                        "DipDemo",
                                        "AnomalyDemo")
                                .map(type -> (Demo) Wiring.create(type)))
                .toList();
    }
}
