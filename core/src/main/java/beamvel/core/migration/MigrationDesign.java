package beamvel.core.migration;

import beamvel.core.Axis;
import beamvel.core.Numbers;
import beamvel.core.tuning.ImageTuning;

/**
 * The image's grid and the operator's limits. Lengths are in metres.
 *
 * @param offsets the centres of the classes of full offset
 * @param aperture the operator's half width about a trace's midpoint
 * @param widestAngle the angle of incidence at which the mute has closed, in degrees
 * @param wavelength the dominant one in the shallow section, which sets the tables' steps
 * @param vertical true to move each trace to depth under its own midpoint only
 */
public record MigrationDesign(
        Axis along,
        Axis depth,
        Axis offsets,
        double aperture,
        double widestAngle,
        double wavelength,
        boolean vertical,
        SummedRows rows) {

    double tableSpacing() {
        return ImageTuning.TABLE_SPACING * wavelength;
    }

    /** The operator's weight at a distance from a trace's midpoint. */
    double taper(double distance) {
        return vertical
                ? Math.max(0, 1 - Math.abs(distance) / aperture)
                : Numbers.ramp(Math.abs(distance), aperture, (1 - ImageTuning.APERTURE_TAPER) * aperture);
    }
}
