package beamvel.app.report;

import beamvel.core.Numbers;

/** Colour maps whose lightness changes evenly with the value. */
public enum Palette {
    /** Viridis, for velocity and other quantities. */
    VIRIDIS(0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725),
    /** Blue through white to red, for signed values. */
    DIVERGING(0x2166ac, 0x4393c3, 0x92c5de, 0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582, 0xd6604d, 0xb2182b),
    /** White to dark blue, for semblance and power. Orange, red and black curves show well on it. */
    ENERGY(0xffffff, 0xc6dbef, 0x6baed6, 0x2171b5, 0x08306b),
    /** White to black, for traces. */
    GREY(0xffffff, 0x000000);

    static final int SHADES = 256;

    @SuppressWarnings("ImmutableEnumChecker") // Never written after construction.
    private final int[] shades = new int[SHADES];

    Palette(int... anchors) {
        for (int shade = 0; shade < SHADES; shade++) {
            double place = shade * (anchors.length - 1.0) / (SHADES - 1);
            int below = Math.min((int) place, anchors.length - 2);
            shades[shade] = mix(anchors[below], anchors[below + 1], (int) (256 * (place - below)));
        }
    }

    /** The colour at a share of the range, as 0xRRGGBB. The end colours hold outside. */
    int colour(double share) {
        return shades[Numbers.clamp((int) (share * SHADES), 0, SHADES - 1)];
    }

    /** {@code over} laid on {@code under} with an opacity from 0 to 256. */
    static int mix(int under, int over, int opacity) {
        int redAndBlue = ((under & 0xff00ff) * (256 - opacity) + (over & 0xff00ff) * opacity) >>> 8;
        int green = ((under & 0xff00) * (256 - opacity) + (over & 0xff00) * opacity) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }
}
