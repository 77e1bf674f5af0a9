package beamvel.app.crs;

import beamvel.app.job.PanelReader;
import beamvel.app.job.RunView;
import beamvel.core.Numbers;
import beamvel.core.crs.CrsPanel;
import beamvel.core.crs.CrsStack;
import beamvel.core.crs.CrsTrace;
import beamvel.core.velan.RmsField;
import beamvel.core.work.GatherBlocks;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A run's results by midpoint, read from the store as they are asked for. */
final class CrsTraces {
    private final GatherBlocks blocks;
    private final PanelReader<CrsPanel> panels;

    CrsTraces(RunView<CrsStack> run) {
        blocks = run.method().blocks();
        panels = new PanelReader<>(run.store(), CrsPanel.class);
    }

    CrsTrace at(int midpoint) {
        return panels.get(blocks.blockOf(midpoint)).traces().get(midpoint % blocks.size());
    }

    double[] at(int midpoint, Function<CrsTrace, float[]> attribute) {
        float[] samples = attribute.apply(at(midpoint));
        return Numbers.tabulate(samples.length, i -> samples[i]);
    }

    RmsField velocities() {
        return new RmsField(IntStream.range(0, blocks.line().count())
                .mapToObj(i -> at(i).velocity())
                .toList());
    }
}
