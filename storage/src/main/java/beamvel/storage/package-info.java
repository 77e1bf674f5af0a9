/** The run folder and its database. Start at {@link beamvel.storage.RunStore}. */
package beamvel.storage;
