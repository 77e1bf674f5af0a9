package beamvel.benchmarks.jobs;

import beamvel.api.Job;
import beamvel.api.Section;
import beamvel.api.Verdict;
import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.Text;
import beamvel.core.model.VelocityModel;
import beamvel.storage.RunFolder;
import beamvel.synthetic.RandomLine;
import beamvel.synthetic.SigmaCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The error bars and the verdicts of random lines against their true errors. */
final class Calibration {
    /** Tuning used the seeds below 16 and those from 1000. */
    private static final int FIRST_SEED = 100;

    /** The edges of the table's columns, in per cent of true error. */
    private static final double[] EDGES = {0, 2, 5, 10, Double.POSITIVE_INFINITY};

    private record Run(Verdict verdict, SigmaCheck check) {}

    private Calibration() {}

    static void measure(Workbench bench, int surveys) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + surveys; seed++) {
            runs.add(invert(seed, bench.scratch("calibration")));
        }
        System.out.println(Text.format(
                "calibration: on %d random lines, %.1f %% of the cells are within 2 sigma in velocity, and %.1f %% in depth",
                surveys, mean(runs, SigmaCheck::within), mean(runs, SigmaCheck::depthsWithin)));
        System.out.println(Text.format(
                "  %d lines have 85 %% or more within; %d are padded; the median of sigma over error is %.2f",
                count(runs, run -> run.check.within() >= 85),
                count(runs, run -> run.check.isPadded()),
                Numbers.median(runs.stream()
                        .mapToDouble(run -> run.check.sigma() / run.check.error())
                        .toArray())));
        System.out.println("  true error     0-2 %     2-5 %    5-10 %      more");
        for (Verdict verdict : Verdict.values()) {
            StringBuilder row = new StringBuilder(Text.format("  %-10s", verdict));
            for (int bin = 1; bin < EDGES.length; bin++) {
                double low = EDGES[bin - 1];
                double high = EDGES[bin];
                row.append(Text.format(
                        "%10d",
                        count(
                                runs,
                                run -> run.verdict == verdict
                                        && run.check.error() > low
                                        && run.check.error() <= high)));
            }
            System.out.println(row);
        }
    }

    private static Run invert(int seed, Path scratch) throws IOException {
        RandomLine line = new RandomLine(seed);
        Path input = line.model().write(new RunFolder(Files.createDirectories(scratch)), "line.sgy");
        Path folder = scratch.resolve("run");
        Verdict verdict = Job.invert(input, folder)
                .set("output.image", "false")
                .run()
                .verdict()
                .orElseThrow();
        SigmaCheck check = SigmaCheck.of(
                read(folder, Section.Kind.VELOCITY),
                read(folder, Section.Kind.UNCERTAINTY),
                read(folder, Section.Kind.DEPTH_UNCERTAINTY),
                line.truth(),
                line.region());
        System.err.println(Text.format(
                "  %3d  error %5.2f %%  sigma %5.2f %%  within %3.0f %%  %-8s  %s",
                seed, check.error(), check.sigma(), check.within(), verdict, line.describe()));
        Workbench.delete(scratch);
        return new Run(verdict, check);
    }

    /** The random lines run east from x = 0, on flat ground. */
    private static VelocityModel read(Path folder, Section.Kind kind) {
        Section section = Section.read(folder, kind);
        Axis depth = new Axis(section.values(0).length, 0, section.depthStep());
        return new VelocityModel(Numbers.tabulate(section.columnCount(), section::x), depth, column -> {
            float[] values = section.values(column);
            return Numbers.tabulate(values.length, k -> values[k]);
        });
    }

    private static double mean(List<Run> runs, ToDoubleFunction<SigmaCheck> figure) {
        return runs.stream().map(Run::check).mapToDouble(figure).average().orElseThrow();
    }

    private static long count(List<Run> runs, Predicate<Run> test) {
        return runs.stream().filter(test).count();
    }
}
