package beamvel.core.marine;

import static beamvel.core.tuning.MarineTuning.FLOOR_SMOOTHING;
import static beamvel.core.tuning.MarineTuning.RAW_BEAM_SHARE;
import static beamvel.core.tuning.MarineTuning.RAW_BEAM_WIDTH;

import beamvel.core.beam.BeamDesign;
import beamvel.core.beam.BeamStacking;
import beamvel.core.signal.TraceStep;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Measure;
import beamvel.core.tomo.ProblemPart;
import java.util.ArrayList;
import java.util.List;

/** The tomography of a raw line that is long enough to show lateral change. */
public final class RawLine {
    private RawLine() {}

    /**
     * Adapts the usual plan, which has no water yet.
     *
     * @param floorKnown false if the water's floor only stands for the model's top layer
     */
    public static BeamTomography adapt(BeamTomography plain, Water picked, boolean floorKnown) {
        double frequency = plain.beams().design().frequency();
        Water water = new Water(picked.velocity(), picked.floor().smoothed(FLOOR_SMOOTHING * plain.wavelength()));
        List<ProblemPart> parts = new ArrayList<>(plain.parts());
        parts.add(water);
        if (plain.measure() == Measure.SEMBLANCE) {
            parts.add(new SemblanceErrors(frequency));
        }
        if (plain.beams().design().conditioning().steps().stream().anyMatch(FloorMultiples.class::isInstance)) {
            parts.add(new PegLegs(water, frequency));
        }
        parts.add(new FloorRelief(water, frequency, plain.along().step()));
        parts.add(new Sediments(water.floor(), 1));
        parts.add(new ThinBeds(water.floor()));
        return new BeamTomography(
                largerBeams(plain, floorKnown ? List.of(new FloorMute(picked, frequency)) : List.of()),
                plain.along(),
                plain.down(),
                plain.wavelength(),
                plain.layered(),
                plain.rough(),
                plain.surface(),
                plain.direct(),
                Measure.POWER,
                plain.known(),
                plain.optimisation(),
                plain.phases(),
                plain.choice(),
                List.copyOf(parts));
    }

    /** Longer and wider beams stack out more of what remains of the multiples. */
    private static BeamStacking largerBeams(BeamTomography plain, List<TraceStep> emphasis) {
        BeamDesign usual = plain.beams().design();
        BeamDesign larger = BeamDesign.sized(
                plain.line(),
                usual.conditioning(),
                plain.wavelength() * usual.frequency(),
                usual.slowest(),
                RAW_BEAM_SHARE,
                Math.max(usual.midpointReach(), RAW_BEAM_WIDTH * plain.wavelength()));
        return BeamStacking.along(plain.line(), larger.with(usual.conditioning(), emphasis));
    }
}
