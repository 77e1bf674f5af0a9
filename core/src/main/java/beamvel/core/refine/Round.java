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
        int column = 0;
        for (int first = 0; first < panels; first += PANELS) {
            ImagedBeds part = ImagedBeds.of(
                    stack(Math.max(0, first - 1), Math.min(panels, first + PANELS + 1)), design.wavelength());
            double end = first + PANELS < panels
                    ? design.along().at((first + PANELS) * Migration.COLUMNS)
                    : Double.POSITIVE_INFINITY;
            for (; column < method.along().count() && method.along().at(column) < end; column++) {
                Axis here =
                        new Axis(1, method.along().at(column), method.along().step());
                slopes.add(Grid.of(here, method.down(), part.slopes()::sample));
                coherence.add(Grid.of(here, method.down(), part.coherence()::sample));
            }
        }
        return new ImagedBeds(slopes, coherence);
    }

    private Grid stack(int firstPanel, int endPanel) {
        List<double[]> columns = new ArrayList<>();
        for (int index = firstPanel; index < endPanel; index++) {
            ImagePanel panel = image.panel(index, ImagePanel.class);
            IntStream.range(0, panel.columns()).mapToObj(panel::stack).forEach(columns::add);
        }
        Axis along = migration().design().along();
        return new Grid(
                new Axis(columns.size(), along.at(firstPanel * Migration.COLUMNS), along.step()),
                migration().design().depth(),
                Numbers.concatenate(columns));
    }
}
