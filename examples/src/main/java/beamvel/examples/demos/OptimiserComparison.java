package beamvel.examples.demos;

import beamvel.app.demo.DemoContext;
import beamvel.app.report.Figure;
import beamvel.app.report.Ink;
import beamvel.app.report.Png;
import beamvel.core.Text;
import beamvel.core.tomo.Optimisation;
import beamvel.core.tomo.Optimisation.Curvature;
import beamvel.examples.demos.OptimiserRace.Lap;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The work that each optimiser needs to reach the same objective from the same model, in some stages of a run. */
final class OptimiserComparison {
    /** The goal is this share of the fall from a stage's start to the lowest objective that any optimiser finds. */
    private static final double GOAL = 0.9;

    private static final int MOST_GRADIENT_ITERATIONS = 150;
    private static final int MOST_NEWTON_ITERATIONS = 15;

    private enum Entrant {
        GRADIENTS("conjugate gradients", "CG", Ink.BLACK, new Optimisation(false, Curvature.BEAM, false)),
        BEAM("Gauss-Newton, beam", "beam", Ink.RED, new Optimisation(true, Curvature.BEAM, true)),
        CONSTANT("Gauss-Newton, constant", "constant", Ink.BLUE, new Optimisation(true, Curvature.CONSTANT, true)),
        DEPTH("Gauss-Newton, depth", "depth", Ink.GREEN, new Optimisation(true, Curvature.DEPTH, true)),
        TRACED(
                "Gauss-Newton, beam, traced search",
                "traced",
                Ink.ORANGE,
                new Optimisation(true, Curvature.BEAM, false));

        private final String title;
        private final String legend;
        private final Ink ink;

        @SuppressWarnings("ImmutableEnumChecker") // A record of constants.
        private final Optimisation optimisation;

        Entrant(String title, String legend, Ink ink, Optimisation optimisation) {
            this.title = title;
            this.legend = legend;
            this.ink = ink;
            this.optimisation = optimisation;
        }
    }

    private record Heat(Map<Entrant, List<Lap>> laps) {
        static Heat of(OptimiserRace race) {
            Map<Entrant, List<Lap>> laps = new EnumMap<>(Entrant.class);
            for (Entrant entrant : Entrant.values()) {
                Optimisation options = entrant.optimisation;
                laps.put(
                        entrant,
                        race.run(options, options.gaussNewton() ? MOST_NEWTON_ITERATIONS : MOST_GRADIENT_ITERATIONS));
            }
            return new Heat(laps);
        }

        List<Lap> of(Entrant entrant) {
            return Objects.requireNonNull(laps.get(entrant));
        }

        /** The share of the fall that is still to come. */
        double left(Lap lap) {
            DoubleSummaryStatistics all = laps.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(Lap::objective)
                    .summaryStatistics();
            return (lap.objective() - all.getMin()) / Math.max(all.getMax() - all.getMin(), Double.MIN_NORMAL);
        }

        Optional<Lap> arrival(Entrant entrant) {
            return of(entrant).stream().filter(lap -> left(lap) <= 1 - GOAL).findFirst();
        }

        Figure figure(String title, String work, int most, ToDoubleFunction<Lap> measure) {
            Figure figure = Figure.graph(title, work, "Fall still to come (%)")
                    .xRange(0, most)
                    .yRange(0, 100);
            laps.forEach((entrant, run) -> figure.line(
                    entrant.legend,
                    run.stream().mapToDouble(measure).toArray(),
                    run.stream().mapToDouble(lap -> 100 * left(lap)).toArray(),
                    entrant.ink));
            return figure;
        }
    }

    private OptimiserComparison() {}

    /** Prints the table and draws the first and last of the stages that open with the given iterations. */
    static void report(DemoContext context, BeamRun run, int... openings) {
        context.note("comparing the optimisers in " + openings.length + " stages");
        List<Heat> heats = Arrays.stream(openings)
                .parallel()
                .mapToObj(opening -> Heat.of(run.race(opening)))
                .toList();
        context.print(Text.format(
                "Work to gain %.0f %% of a stage's fall in objective, as the median of %d stages:",
                100 * GOAL, heats.size()));
        String row = "  %-34s %8s %11s %7s %13s";
        context.print(Text.format(row, "optimiser", "reached", "iterations", "passes", "ray tracings"));
        for (Entrant entrant : Entrant.values()) {
            List<Optional<Lap>> arrivals =
                    heats.stream().map(heat -> heat.arrival(entrant)).toList();
            context.print(Text.format(
                    row,
                    entrant.title,
                    arrivals.stream().filter(Optional::isPresent).count(),
                    median(arrivals, Lap::iteration),
                    median(arrivals, Lap::passes),
                    median(arrivals, Lap::tracings)));
        }
        Png.write(
                context.folder(),
                "optimisers.png",
                List.of(figures("Early stage", heats.get(0)), figures("Late stage", heats.get(heats.size() - 1))));
    }

    private static List<Figure> figures(String title, Heat heat) {
        return List.of(
                heat.figure(title, "Iterations", 30, Lap::iteration),
                heat.figure(title, "Passes over the beams", 300, Lap::passes));
    }

    /** The upper median. A stage in which the goal was missed counts as endless work. */
    private static String median(List<Optional<Lap>> arrivals, ToDoubleFunction<Lap> measure) {
        double median = arrivals.stream()
                .mapToDouble(arrival -> arrival.map(measure::applyAsDouble).orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray()[arrivals.size() / 2];
        return Double.isFinite(median) ? Text.format("%.0f", median) : "-";
    }
}
