package beamvel.core.dso;

import beamvel.core.Gather;
import beamvel.core.Text;
import beamvel.core.work.Stacking;
import java.util.List;

/** Makes a panel of each shot gather. Nothing is stacked. */
record ShotLoading(DifferentialSemblance method) implements Stacking<ShotTraces, ShotTraces> {

    @Override
    public Class<ShotTraces> panelType() {
        return ShotTraces.class;
    }

    @Override
    public boolean readsShots() {
        return true;
    }

    @Override
    public int panelCount() {
        return method.shots().size();
    }

    @Override
    public int[] gathersOf(int panel) {
        return new int[] {panel};
    }

    @Override
    public String describe(int panel) {
        return Text.format("the shot at %.0f m", method.shots().get(panel).source());
    }

    @Override
    public ShotTraces condition(Gather gather) {
        float[][] traces = new float[gather.fold()][method.time().count()];
        for (int j = 0; j < traces.length; j++) {
            for (int i = 0; i < traces[j].length; i++) {
                traces[j][i] = (float) (gather.traces()[j][i] / method.amplitude());
            }
        }
        return new ShotTraces(traces);
    }

    @Override
    public ShotTraces stack(int panel, List<ShotTraces> gathers) {
        return gathers.get(0);
    }
}
