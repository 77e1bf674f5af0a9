package beamvel.core.beam;

import java.util.ArrayList;
import java.util.List;

/**
 * The beam stack of one midpoint, reduced to its lobes. Every lobe above the noise is kept, multiples included; which
 * of them count is decided by the model.
 *
 * @param fields the components of each {@link Beam} in turn, with the midpoint relative to {@code midpoint}
 */
public record BeamPanel(double midpoint, float[] fields) {
    private static final int FIELDS = 9;

    public static BeamPanel of(double midpoint, List<Beam> beams) {
        float[] fields = new float[FIELDS * beams.size()];
        int at = 0;
        for (Beam b : beams) {
            for (double field : new double[] {
                b.midpoint() - midpoint,
                b.halfOffset(),
                b.time(),
                b.midpointSlope(),
                b.offsetSlope(),
                b.width(),
                b.semblance(),
                b.traces(),
                b.strength()
            }) {
                fields[at++] = (float) field;
            }
        }
        return new BeamPanel(midpoint, fields);
    }

    public int count() {
        return fields.length / FIELDS;
    }

    public List<Beam> beams() {
        List<Beam> beams = new ArrayList<>();
        float[] f = fields;
        for (int i = 0; i < f.length; i += FIELDS) {
            beams.add(new Beam(
                    midpoint + f[i], f[i + 1], f[i + 2], f[i + 3], f[i + 4], f[i + 5], f[i + 6], f[i + 7], f[i + 8]));
        }
        return beams;
    }
}
