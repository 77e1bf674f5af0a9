package beamvel.app.report;

import beamvel.core.Text;
import beamvel.core.trust.Verdict;
import beamvel.messages.proto.Checkpoint;
import beamvel.messages.proto.Outcome;
import beamvel.storage.RunStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The first thing on the page: the verdict on the model, and where the job stands. */
final class Standing {
    static final String TITLE = "Verdict";

    private Standing() {}

    /** For a job that has done all its work. */
    static Chapter.Paragraph ofFinished(Optional<Checkpoint> latest) {
        if (latest.isEmpty()) {
            return new Chapter.Paragraph("good", "The job has finished.");
        }
        Checkpoint last = latest.get();
        return last.getFinished()
                ? new Chapter.Paragraph(
                        "good",
                        Text.format("Converged: every stage has ended, after %d iterations.", last.getIteration()))
                : new Chapter.Paragraph(
                        "unsure",
                        "Not converged: a limit of time or iterations stopped the job " + place(latest)
                                + ". Go on with beamvel resume.");
    }

    /** Green must mean that there is nothing more to read. */
    static void qualify(Chapter verdict) {
        boolean warned = verdict.blocks.stream()
                .anyMatch(block ->
                        block instanceof Chapter.Paragraph p && p.style().equals("warning"));
        if (warned
                && verdict.blocks.get(0) instanceof Chapter.Paragraph first
                && first.style().equals("good")) {
            verdict.blocks.set(
                    0, new Chapter.Paragraph("unsure", first.text() + " Read the warnings before using the result."));
        }
    }

    static Chapter.Paragraph of(RunStore store, boolean running) {
        Outcome outcome = store.outcome();
        String place = place(store.latest());
        if (running) {
            return new Chapter.Paragraph("unsure", "Not finished: the job is still running, and is " + place + ".");
        }
        if (outcome.getFinished()) {
            return ofFinished(store.latest());
        }
        String failure = outcome.getFailure();
        boolean namesCure = failure.contains("\n");
        return failure.isEmpty()
                ? new Chapter.Paragraph(
                        "unsure", "Not finished: the job was interrupted " + place + ". Go on with beamvel resume.")
                : new Chapter.Paragraph(
                        "bad",
                        "The job failed " + place + ": " + failure
                                + (namesCure ? "" : "\nTo try again: beamvel resume."));
    }

    private static String place(Optional<Checkpoint> latest) {
        return latest.map(last -> Text.format("at iteration %d (%s)", last.getIteration(), last.getPhase()))
                .orElse("before its first checkpoint");
    }

    /** Puts the verdict first. A job that has converged then needs no banner of its own: that proves nothing. */
    static void open(Chapter chapter, Verdict verdict) {
        chapter.blocks.replaceAll(
                block -> block instanceof Chapter.Paragraph p && p.style().equals("good")
                        ? new Chapter.Paragraph("", p.text())
                        : block);
        String style = switch (verdict.grade()) {
            case TRUSTED -> "good";
            case DOUBTFUL -> "unsure";
            case UNUSABLE -> "bad";
        };
        List<Chapter.Block> opening = new ArrayList<>();
        opening.add(new Chapter.Paragraph(style, verdict.headline() + " " + verdict.accuracy()));
        verdict.doubts().forEach(doubt -> opening.add(new Chapter.Paragraph("warning", doubt.text())));
        chapter.blocks.addAll(0, opening);
    }
}
