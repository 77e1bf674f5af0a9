package beamvel.examples.api;

import beamvel.api.Cancellation;
import beamvel.api.Job;
import beamvel.api.Listener;
import beamvel.api.Model;
import beamvel.api.Result;
import beamvel.api.Section;
import beamvel.api.StationDelay;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/** Inverts a line, stops after three iterations, resumes, reads the results, and migrates in the model. */
public final class InvertLine {
    private static final double DEPTH = 500;

    private InvertLine() {}

    /** The arguments are the line, a folder for the two runs, and perhaps a well file. */
    public static void main(String[] arguments) {
        if (arguments.length < 2) {
            System.err.println("Usage: InvertLine LINE FOLDER [WELL]");
            System.exit(2);
        }
        Path line = Path.of(arguments[0]);
        Path run = Path.of(arguments[1], "model");
        Job inversion = Job.invert(line, run).set("output.image", "false");
        runBriefly(arguments.length > 2 ? inversion.well(Path.of(arguments[2])) : inversion);

        Result result = Job.resume(run).run();
        System.out.println(result.verdict().orElseThrow());
        result.reasons().forEach(System.out::println);
        printVelocity(run);
        if (result.files().contains(run.resolve("statics.csv"))) {
            System.out.println(StationDelay.read(run).get(0));
        }

        Path image = Path.of(arguments[1], "image");
        Job.migrate(line, run, image).run();
        System.out.println(
                "The image has " + Section.read(image, Section.Kind.IMAGE).columnCount() + " columns.");
    }

    private static void runBriefly(Job job) {
        Cancellation cancellation = new Cancellation();
        Listener listener = new Listener() {
            @Override
            public void iterated(int iteration, String stage, double objective) {
                System.out.println("iteration " + iteration + ": " + stage);
                if (iteration == 3) {
                    cancellation.cancel();
                }
            }
        };
        try {
            job.run(listener, cancellation);
        } catch (CancellationException e) {
            System.out.println("cancelled; resuming");
        }
    }

    private static void printVelocity(Path run) {
        Model model = Model.read(run);
        int middle = model.columnCount() / 2;
        float[] velocities = model.velocities(middle);
        int row = Math.min(velocities.length - 1, (int) Math.round(DEPTH / model.depthStep()));
        float sigma = Section.read(run, Section.Kind.UNCERTAINTY).values(middle)[row];
        System.out.printf(
                "CDP %d: %.0f m/s +- %.1f %% at %.0f m%n",
                model.cdp(middle), velocities[row], sigma, row * model.depthStep());
    }
}
