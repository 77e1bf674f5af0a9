package beamvel.core.refine;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.migration.ImagePanel;
import beamvel.core.migration.ImagedBeds;
import beamvel.core.migration.Migration;
import beamvel.core.migration.MigrationDesign;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tuning.RefineTuning;
import beamvel.core.work.History;
import beamvel.core.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A tomography with the trial image in its model. */
record Round(History.Ended tomography, History.Ended image) {
    /** The beds are measured on so many panels at a time, with one more on each side. */
    private static final int PANELS = 8;

    static List<Round> all(History history) {
        List<Round> rounds = new ArrayList<>();
        History.Ended tomography = null;
        for (History.Ended ended : history.ended()) {
            if (ended.stage() instanceof BeamTomography) {
                tomography = ended;
            } else if (ended.stage() instanceof TrialImage && tomography != null) {
                rounds.add(new Round(tomography, ended));
            }
        }
        return rounds;
    }

    /** The index of the last of the rounds that each improved on the one before. */
    static int best(List<Round> rounds) {
        double[] flatness = Numbers.tabulate(
                rounds.size() > 1 ? rounds.size() : 0, i -> rounds.get(i).flatness());
        int best = 0;
        while (best + 1 < flatness.length
                && rounds.get(best + 1).improves(rounds.get(best), flatness[best + 1] / flatness[best])) {
            best++;
        }
        return best;
    }

    /** Where the gathers are about as flat, the beams decide. */
    private boolean improves(Round earlier, double flatter) {
        return flatter > RefineTuning.LEAST_GAIN
                || (flatter > RefineTuning.ABOUT_AS_FLAT
                        && Inverted.of(tomography).unexplained()
                                < RefineTuning.MOST_STILL_UNEXPLAINED
                                        * Inverted.of(earlier.tomography).unexplained());
    }

    private Migration migration() {
        return ((TrialImage) image.stage()).migration();
    }

    double flatness() {
        return JudgingImage.flatnessOf(image);
    }

    /** On the tomography's grid. */
    ImagedBeds beds() {
        BeamTomography method = (BeamTomography) tomography.stage();
        MigrationDesign design = migration().design();
        int panels = migration().panelCount();
        Grid slopes = Grid.zeros(method.along(), method.down());
        Grid coherence = Grid.zeros(method.along(), method.down());
        Axis along = method.along();
        // Each part fills columns of its own.
        Team.forEach(1 + (panels - 1) / PANELS, index -> {
            int first = index * PANELS;
            ImagedBeds part = ImagedBeds.of(
                    stack(Math.max(0, first - 1), Math.min(panels, first + PANELS + 1)), design.wavelength());
            for (int column = 0; column < along.count(); column++) {
                double x = along.at(column);
                if (x >= edge(first) && x < edge(first + PANELS)) {
                    Axis here = new Axis(1, x, along.step());
                    slopes.add(Grid.of(here, method.down(), part.slopes()::sample));
                    coherence.add(Grid.of(here, method.down(), part.coherence()::sample));
                }
            }
        });
        return new ImagedBeds(slopes, coherence);
    }

    /** Where a panel begins. The first and the last reach beyond the image. */
    private double edge(int panel) {
        if (panel == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        return panel < migration().panelCount()
                ? migration().design().along().at(panel * Migration.COLUMNS)
                : Double.POSITIVE_INFINITY;
    }

    private Grid stack(int firstPanel, int endPanel) {
        List<double[]> stacks = Team.each(endPanel - firstPanel, i -> {
            ImagePanel panel = image.panel(firstPanel + i, ImagePanel.class);
            return Numbers.concatenate(
                    IntStream.range(0, panel.columns()).mapToObj(panel::stack).toList());
        });
        double[] values = Numbers.concatenate(stacks);
        Axis depth = migration().design().depth();
        Axis along = migration().design().along();
        return new Grid(
                new Axis(values.length / depth.count(), along.at(firstPanel * Migration.COLUMNS), along.step()),
                depth,
                values);
    }
}
