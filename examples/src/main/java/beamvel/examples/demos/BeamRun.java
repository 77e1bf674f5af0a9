package beamvel.examples.demos;

import beamvel.app.demo.DemoContext;
import beamvel.config.BeamKeys;
import beamvel.config.Settings;
import beamvel.core.beam.BeamPanel;
import beamvel.core.model.VelocityModel;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.SegmentState;
import beamvel.core.tomo.TomographyState;
import beamvel.messages.RecordCodec;
import beamvel.storage.RunFolder;
import beamvel.storage.RunStore;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A finished inversion of a demo, read back from its store.
 *
 * @param states the start, and the state after each iteration
 */
record BeamRun(String name, BeamTomography method, List<BeamPanel> panels, List<TomographyState> states) {

    /** Runs a job in the subfolder {@code name}. */
    static BeamRun of(DemoContext context, String name, String kind, Path survey, Settings settings) {
        context.note("inverting: " + name);
        RunFolder folder = new RunFolder(context.folder().path().resolve(name));
        context.run(kind, survey, folder, settings);
        return read(name, folder);
    }

    static BeamRun read(String name, RunFolder folder) {
        try (RunStore store = RunStore.read(folder)) {
            BeamTomography method = RecordCodec.decode(store.job().orElseThrow().getMethod(), BeamTomography.class);
            return new BeamRun(
                    name,
                    method,
                    IntStream.range(0, method.beams().panelCount())
                            .mapToObj(panel -> store.panel(panel, BeamPanel.class))
                            .toList(),
                    IntStream.rangeClosed(0, store.latest().orElseThrow().getIteration())
                            .mapToObj(i -> RecordCodec.decode(store.state(i), TomographyState.class))
                            .toList());
        }
    }

    /** The settings for a start of v0 + k z. */
    static Settings startingFrom(double velocity, double gradient) {
        return Settings.NONE
                .with(BeamKeys.START_VELOCITY.name(), Double.toString(velocity))
                .with(BeamKeys.START_GRADIENT.name(), Double.toString(gradient));
    }

    int iterations() {
        return states.size() - 1;
    }

    Medium medium(int iteration) {
        return Medium.of(states.get(iteration).logVelocity());
    }

    VelocityModel model(int iteration) {
        return medium(iteration).under(method.line().positions());
    }

    VelocityModel result() {
        return model(iterations());
    }

    /** The first iteration of each stage. */
    int[] openings() {
        return IntStream.rangeClosed(1, iterations())
                .filter(i -> segment(i - 1).iteration() == 0)
                .toArray();
    }

    /** The stage that opens with an iteration, to be run again by other optimisers. */
    OptimiserRace race(int opening) {
        return new OptimiserRace(method, panels, segment(opening - 1), segment(opening));
    }

    private SegmentState segment(int iteration) {
        return states.get(iteration).segments().get(0);
    }
}
