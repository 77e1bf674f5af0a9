package beamvel.core.tomo;

/** What a beam's energy is taken to be. */
public enum Measure {
    /** Its amplitude, tempered by how alike its traces are. */
    SEMBLANCE,
    /** Its amplitude alone. */
    POWER
}
