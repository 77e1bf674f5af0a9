package beamvel.app.cli;

import beamvel.config.JobFile;
import beamvel.config.Settings;
import java.io.PrintWriter;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "config",
        description = "Print every key with its default, unit and meaning, as a job file.",
        footer = "%nExample: beamvel config > my.conf")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ConfigCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    SettingOptions settings;

    @Option(names = "--markdown", hidden = true, description = "Print docs/settings.md.")
    boolean markdown;

    @Override
    public void run() {
        PrintWriter out = command.commandLine().getOut();
        out.print(markdown ? SettingsManual.markdown() : JobFile.render(settings.over(Settings.NONE), Map.of()));
        out.flush();
    }
}
