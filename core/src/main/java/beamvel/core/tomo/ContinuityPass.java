package beamvel.core.tomo;

import beamvel.core.Numbers;
import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import java.util.List;

/**
 * Measures the {@link Continuity} of a long line, before its segments are chosen.
 *
 * @param lag how far each unit reaches into the next
 */
public record ContinuityPass(int panelCount, int lag)
        implements Pass<SegmentUnit, ContinuityPass.Likenesses, ContinuityPass.Likenesses> {
    private static final int PANELS_PER_UNIT = 32;

    /** A share or the total. */
    public record Likenesses(double[] values) {}

    @Override
    public List<Span> units(List<Span> usual) {
        Span compared = new Span(0, Math.max(0, panelCount - lag));
        return compared.split((compared.count() + PANELS_PER_UNIT - 1) / PANELS_PER_UNIT).stream()
                .map(part -> new Span(part.first(), part.count() + lag))
                .toList();
    }

    @Override
    public boolean returnsToItsUnits() {
        return false;
    }

    @Override
    public Likenesses compute(SegmentUnit unit) {
        return new Likenesses(unit.likenesses());
    }

    @Override
    public Sum<Likenesses, Likenesses> newSum() {
        return Pass.collecting(shares -> new Likenesses(
                Numbers.concatenate(shares.stream().map(Likenesses::values).toList())));
    }
}
