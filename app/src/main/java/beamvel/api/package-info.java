/**
 * beamvel for programs: start at {@link beamvel.api.Job}. This package, the command line and the files in a run folder
 * are the public surface. Every other package is internal, and may change in any version.
 */
@NullMarked
package beamvel.api;

import org.jspecify.annotations.NullMarked;
