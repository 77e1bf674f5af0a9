/**
 * Kirchhoff prestack depth migration. {@link beamvel.core.migration.Migration} is the stage; its panels are blocks of
 * image columns with their offset gathers.
 */
package beamvel.core.migration;
