package beamvel.core.trust;

import beamvel.core.Warning;
import beamvel.core.tuning.TrustTuning;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * How far a model can be believed.
 *
 * @param accuracy a sentence on the error to expect
 * @param doubts why it is not trusted, the weightiest first, each with what to do
 */
public record Verdict(Grade grade, String accuracy, List<Warning> doubts) {
    /** From best to worst. */
    public enum Grade {
        TRUSTED,
        DOUBTFUL,
        UNUSABLE;

        /** For an RMS standard deviation of velocity, in per cent. */
        public static Grade of(double sigma) {
            return sigma <= TrustTuning.TRUSTED_SIGMA
                    ? TRUSTED
                    : sigma <= TrustTuning.UNUSABLE_SIGMA ? DOUBTFUL : UNUSABLE;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** For a model that nothing speaks against, but whose errors have not been measured. */
    public static Verdict unchecked(String why) {
        return new Verdict(Grade.DOUBTFUL, "The model has not been checked. " + why, List.of());
    }

    /** This verdict with one more doubt, which allows no better grade than {@code best}. */
    public Verdict with(Grade best, Warning doubt) {
        return new Verdict(
                best.compareTo(grade) > 0 ? best : grade,
                accuracy,
                Stream.concat(doubts.stream(), Stream.of(doubt)).toList());
    }

    /** This verdict for input that is known to be misread. That would explain any poor fit, and may hide in a good one. */
    public Verdict contradictedBy(List<Warning> contradictions) {
        if (contradictions.isEmpty()) {
            return this;
        }
        return new Verdict(
                grade == Grade.TRUSTED ? Grade.DOUBTFUL : grade,
                accuracy + " That leaves out the following, which may do far more harm.",
                Stream.concat(contradictions.stream(), doubts.stream()).toList());
    }

    public String headline() {
        return "Verdict: " + grade.word() + ".";
    }

    /** Whole sentences: the accuracy, then the doubts. */
    public List<String> reasons() {
        return Stream.concat(Stream.of(accuracy), doubts.stream().map(Warning::text))
                .toList();
    }
}
