/** The inverse problem as a list of data terms, and Gauss-Newton on that list. Start at {@link beamvel.core.inverse.DataTerm}. */
package beamvel.core.inverse;
