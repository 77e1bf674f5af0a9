package beamvel.app.demo;

import java.util.List;
import java.util.ServiceLoader;

/** An experiment that makes its own data. Demos are found as services, since they depend on the application. */
public interface Demo {
    /** The input of the job that a demo runs in its own folder. Further jobs go into subfolders. */
    String SURVEY = "survey.sgy";

    String name();

    /** One line for the list of demos. */
    String description();

    void run(DemoContext context);

    static List<Demo> all() {
        return ServiceLoader.load(Demo.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }
}
