package beamvel.core.migration;

/** The migration's kernel in plain Java. */
public final class ScalarKirchhoffKernel implements KirchhoffKernel {
    /**
     * Time changes with the station's place by minus its slowness (p, q). Linear interpolation less half the change of
     * that slowness, times u (1 − u), is exact for a parabola. The slowness that is kept is the one along the stations.
     */
    @Override
    public void interpolate(float[] before, float[] after, Between place, int first, int last, float[] station) {
        float u = place.share();
        float byP = 0.5f * u * (1 - u) * place.across();
        float byQ = 0.5f * u * (1 - u) * place.down();
        float slope = place.down() / place.across();
        for (int row = first; row <= last; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int in = row * TABLE_FIELDS * LANES + lane;
                int out = row * STATION_FIELDS * LANES + lane;
                float p = before[in + SLOWNESS];
                float nextP = after[in + SLOWNESS];
                float q = (float) Math.sqrt(Math.abs(place.firstSquared() - p * p));
                float changeOfQ = (float) Math.sqrt(Math.abs(place.secondSquared() - nextP * nextP)) - q;
                float changeOfP = nextP - p;
                float ownQ = changeOfQ * u + q;
                float time = before[in + TIME];
                station[out + TIME] = ((after[in + TIME] - time) * u + time)
                        + ((changeOfP * byP + changeOfQ * byQ) - ownQ * place.below());
                station[out + SLOWNESS] = (changeOfP * u + p) + ownQ * slope;
                float sine = (after[in + SINE] - before[in + SINE]) * u + before[in + SINE];
                station[out + SINE] = sine;
                station[out + COSINE] = (float) Math.sqrt(Math.abs(1 - sine * sine));
                float weight = before[in + WEIGHT];
                float nextWeight = after[in + WEIGHT];
                station[out + WEIGHT] = (weight + nextWeight) - Math.abs(weight - nextWeight);
            }
        }
    }

    /**
     * The triangle's half width is the operator's shift from one midpoint to the next (Lumley, Claerbout and Bevc's
     * anti-aliasing). Limits are written with absolute values, which are cheaper than Java's min and max.
     */
    @Override
    public void combine(
            float[] source, float[] receiver, float[] taper, Limits limits, int first, int last, float[] operator) {
        float widest = limits.filters() - 1;
        for (int row = first; row <= last; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int in = row * STATION_FIELDS * LANES + lane;
                int out = row * OPERATOR_FIELDS * LANES + lane;
                float time = (source[in + TIME] + receiver[in + TIME]) * limits.rate() - limits.delay();
                float cosines = source[in + COSINE] * receiver[in + COSINE];
                float open = (source[in + SINE] * receiver[in + SINE] + cosines - limits.closed()) * limits.opening();
                float early = (limits.latest() - time) * limits.fade();
                float shift = Math.abs(source[in + SLOWNESS] + receiver[in + SLOWNESS]) * limits.aliasing() - 1;
                operator[out + TIME] = twiceWithin(time, limits.latest()) * 0.5f;
                operator[out + GAIN] = source[in + WEIGHT]
                        * receiver[in + WEIGHT]
                        * (taper[lane] * (1f / 16))
                        * (float) Math.sqrt(cosines)
                        * (twiceWithin(open, 1) * twiceWithin(early, 1));
                operator[out + START] = (twiceWithin(shift, widest) * 0.5f + ROUNDER - ROUNDER) * limits.stride();
            }
        }
    }

    /** Twice the value that is held between 0 and {@code most}, and exactly 0 below. */
    private static float twiceWithin(float value, float most) {
        float twice = value + Math.abs(value);
        return (twice * 0.5f + most) - Math.abs(twice * 0.5f - most);
    }

    /** A triangle is the sum of all narrower boxes. */
    @Override
    public void widen(float[] trace, int margin, int halfWidth, int count, float[] box, float[] triangle) {
        for (int i = 0; i < count; i++) {
            box[i] += trace[margin + i - halfWidth + 1] + trace[margin + i + halfWidth - 1];
            triangle[i] += box[i];
        }
    }

    /** Each keeps the upper half of its float, rounded, so that one fetch serves a linear interpolation. */
    @Override
    public void pack(float[] samples, float scale, int count, int[] packed, int at) {
        for (int i = 0; i < count; i++) {
            int mean = Float.floatToRawIntBits((samples[i + 1] + samples[i]) * (0.5f * scale));
            int difference = Float.floatToRawIntBits((samples[i + 1] - samples[i]) * scale);
            packed[at + i] = ((mean + 0x8000) & 0xffff0000) | ((difference + 0x8000) >>> 16);
        }
    }

    @Override
    public void sum(
            int[] packed, float[] operator, int first, int last, int rowsPerCell, float[] image, int[] scratch) {
        float perRow = 1f / rowsPerCell;
        int next = OPERATOR_FIELDS * LANES;
        for (int row = first; row < last; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                int in = row * next + lane;
                float gain = operator[in + GAIN];
                if (gain + operator[in + next + GAIN] > 0) {
                    float gainStep = (operator[in + next + GAIN] - gain) * perRow;
                    float step = (operator[in + next + TIME] - operator[in + TIME]) * perRow;
                    float place = operator[in + TIME] + operator[in + START] + 0.5f;
                    for (int k = 0, out = row * rowsPerCell * LANES + lane; k < rowsPerCell; k++, out += LANES) {
                        float rounded = place + ROUNDER;
                        int pair = packed[Float.floatToRawIntBits(rounded) - Float.floatToRawIntBits(ROUNDER)];
                        float value = Float.intBitsToFloat(pair << 16) * (place - (rounded - ROUNDER))
                                + Float.intBitsToFloat(pair & 0xffff0000);
                        image[out] += value * gain;
                        place += step;
                        gain += gainStep;
                    }
                }
            }
        }
    }
}
