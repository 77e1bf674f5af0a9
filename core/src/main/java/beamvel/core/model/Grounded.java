package beamvel.core.model;

/** A stage whose depths count from a datum of its own. */
public interface Grounded {
    Ground ground();
}
