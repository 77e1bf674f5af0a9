package beamvel.app.cli;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The version, from the jar's manifest. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "beamvel "
                    + Objects.requireNonNullElse(
                            Version.class.getPackage().getImplementationVersion(), "(not packaged)")
        };
    }
}
