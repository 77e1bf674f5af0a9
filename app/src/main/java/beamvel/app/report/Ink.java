package beamvel.app.report;

/** The colours of curves. They stay apart for colour-blind readers. */
public enum Ink {
    BLUE(0x0072b2),
    ORANGE(0xe69f00),
    RED(0xd5400b),
    GREEN(0x009e73),
    PURPLE(0xcc79a7),
    BLACK(0x1c2128),
    GREY(0x7d8590),
    WHITE(0xffffff);

    final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }
}
