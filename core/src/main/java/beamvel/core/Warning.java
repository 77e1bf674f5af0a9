package beamvel.core;

/** Something that may make a result less reliable, and what the user can do about it. */
public record Warning(String cause, String cure) {
    public String text() {
        return cause + " " + cure;
    }
}
