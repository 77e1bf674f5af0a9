package beamvel.core.crs;

import java.util.Arrays;

/** The CRS kernel in plain Java. */
public final class ScalarCrsKernel implements CrsKernel {
    @Override
    public void locate(Operator operator, Aperture aperture) {
        float slope = operator.slope();
        for (int j = 0; j < aperture.count(); j++) {
            float distance = aperture.distances[j];
            float offset = aperture.squaredHalfOffsets[j];
            float coupled = offset * operator.coupling();
            float plane = distance * slope + operator.time();
            float bent = distance * operator.bend();
            // The squared zero-offset time, half its derivative along the line, and about their ratio.
            float squared = Math.max(plane * plane + bent * distance, 1f);
            float rise = plane * slope + bent;
            float ratio = rise / Math.max(offset * operator.bend() + squared, squared * 0.5f);
            float time = (float) Math.sqrt(
                    Math.max(squared + offset * operator.moveout() - coupled * (rise * ratio - slope * slope), 1f));
            float place = Math.min(Math.max(time - operator.delay(), Operator.EARLIEST), operator.latest());
            aperture.nearest[j] = place + ROUNDER;
            aperture.fractions[j] = place - (aperture.nearest[j] - ROUNDER) + 0.5f;

            float scale = aperture.weights[j] / time;
            float pull = coupled * ratio;
            float reach = (pull * ratio + 1f) * distance;
            float bySlope = reach * plane + coupled * slope - pull * (distance * slope + plane);
            aperture.rates[0][j] = (bySlope + bySlope) * scale;
            aperture.rates[1][j] = ((reach - pull - pull) * distance + pull * ratio * offset) * scale;
            aperture.rates[2][j] = offset * scale;
        }
    }

    @Override
    public void sum(float[] samples, Aperture aperture, float[] sums) {
        sum(samples, aperture, sums, 0);
    }

    @Override
    public void sumWithSlopes(float[] samples, Aperture aperture, float[] sums) {
        sum(samples, aperture, sums, 3);
    }

    private static void sum(float[] samples, Aperture aperture, float[] sums, int rates) {
        Arrays.fill(sums, 0, (2 + 2 * rates) * WINDOW, 0);
        for (int j = 0; j < aperture.count(); j++) {
            int start = aperture.windowStart(j);
            float fraction = aperture.fractions[j];
            for (int lane = 0; lane < WINDOW; lane++) {
                float first = samples[start + lane];
                float second = samples[start + lane + 1];
                float before = second - first;
                float slope = (samples[start + lane + 2] - second - before) * fraction + before;
                float value = (before + slope) * fraction + (first + second);
                float weighted = value * aperture.weights[j];
                sums[lane] += weighted;
                sums[WINDOW + lane] += weighted * value;
                for (int c = 0; c < rates; c++) {
                    float change = slope * aperture.rates[c][j];
                    sums[(2 + 2 * c) * WINDOW + lane] += change;
                    sums[(3 + 2 * c) * WINDOW + lane] += change * value;
                }
            }
        }
    }
}
