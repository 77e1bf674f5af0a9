package beamvel.app.anisotropy;

import beamvel.app.beam.BeamFeature;
import beamvel.app.beam.BeamJob;
import beamvel.app.beam.BeamSettings;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.config.AnisotropyKeys;
import beamvel.core.Text;
import beamvel.core.anisotropy.EtaPlan;
import beamvel.core.anisotropy.VtiBlocks;
import beamvel.core.anisotropy.Well;
import beamvel.core.anisotropy.WellPlan;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.StagePlan;
import beamvel.seismic.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** What {@code invert} does for anisotropy and wells. */
public final class AnisotropyFeature implements BeamFeature {
    public static final String EPSILON = "epsilon.sgy";
    private static final String DELTA = "delta.sgy";

    @Override
    public List<StagePlan> stages(List<StagePlan> earlier, BeamTomography first, BeamSettings asked) {
        String model = asked.settings().get(AnisotropyKeys.MODEL);
        List<Well> wells = Wells.read(asked.survey(), asked.settings(), first);
        List<StagePlan> stages = new ArrayList<>(earlier);
        if (!model.equals("isotropic")) {
            stages.add(new EtaPlan(model.equals("vti"), wells));
        }
        if (!wells.isEmpty()) {
            stages.add(new WellPlan(wells));
        }
        return stages;
    }

    @Override
    public void derived(BeamTomography method, Map<String, String> choices) {
        method.part(VtiBlocks.class).ifPresent(blocks -> {
            choices.put("anisotropy.model", "vti");
            choices.put("anisotropy.long-offset-eta", Text.number(blocks.test().eta()));
        });
    }

    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        return new AnisotropyFindings(run).addedTo(earlier);
    }

    @Override
    public List<String> usualOutputs() {
        return List.of(EPSILON, DELTA);
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        if (run.method().part(VtiBlocks.class).isEmpty()) {
            return List.of();
        }
        Medium medium = BeamJob.medium(run, run.lastIteration());
        write(run, EPSILON, "Thomsen's epsilon", medium, medium::epsilonAt);
        write(run, DELTA, "Thomsen's delta", medium, medium::deltaAt);
        return usualOutputs();
    }

    private static void write(
            RunView<BeamTomography> run, String name, String title, Medium medium, DoubleFunction<double[]> layers) {
        double[] positions = run.survey().line().positions();
        run.write(
                name,
                Section.under(
                        run.survey(),
                        title,
                        true,
                        medium.depthAxis(),
                        i -> medium.sampled(layers.apply(positions[i]))));
    }

    @Override
    public void illustrate(RunView<BeamTomography> run, Page page) {
        AnisotropyChapters.addAnisotropy(run, page);
        AnisotropyChapters.addWells(run, page);
    }
}
