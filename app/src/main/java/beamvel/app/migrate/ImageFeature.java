package beamvel.app.migrate;

import beamvel.app.beam.BeamFeature;
import beamvel.app.beam.BeamSettings;
import beamvel.app.job.Findings;
import beamvel.app.job.RunView;
import beamvel.app.report.Page;
import beamvel.config.OutputKeys;
import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.migration.MigrationPlan;
import beamvel.core.ray.Medium;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.work.StagePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Refines the model of a complex line, and ends an inversion with the depth image. */
public final class ImageFeature implements BeamFeature {
    public static final List<String> FILES = List.of(StoredImage.IMAGE, StoredImage.GATHERS, ImageFigures.PICTURE);

    @Override
    public List<StagePlan> stages(List<StagePlan> earlier, BeamTomography first, BeamSettings asked) {
        List<StagePlan> stages = new ArrayList<>(earlier);
        stages.addAll(Refinement.stages(first, asked));
        if (asked.settings().get(OutputKeys.IMAGE)) {
            MigrationPlan plan = new MigrationPlan(ImageSettings.of(asked.settings()));
            // The image's size is judged in the rough trend, so that it is refused now and not after the inversion.
            Grid trend = Grid.of(
                    new Axis(4, 0, 1),
                    first.down(),
                    (x, z) -> StrictMath.log(first.rough().at(z)));
            ImageSettings.requireRoom(
                    plan.in(first, Medium.of(trend)), " Or do without the image: --set output.image=false");
            stages.add(plan);
        }
        return stages;
    }

    @Override
    public Findings findings(RunView<BeamTomography> run, Findings earlier) {
        List<String> lines = new ArrayList<>(earlier.lines());
        lines.addAll(Refinement.describe(run));
        image(run).ifPresent(image -> lines.addAll(image.describe()));
        return new Findings(lines, earlier.warnings());
    }

    @Override
    public List<String> usualOutputs() {
        return FILES;
    }

    @Override
    public List<String> writeOutputs(RunView<BeamTomography> run) {
        return image(run).map(image -> image.write(run)).orElse(List.of());
    }

    @Override
    public void illustrateAfterTheModel(RunView<BeamTomography> run, Page page) {
        image(run).ifPresent(image -> ImageFigures.add(image, page));
    }

    private static Optional<StoredImage> image(RunView<BeamTomography> run) {
        return StoredImage.of(run).filter(image -> run.settings().get(OutputKeys.IMAGE));
    }
}
