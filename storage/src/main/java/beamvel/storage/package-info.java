/**
 * The run folder and its database. Start at {@link beamvel.storage.RunStore}. {@code RUN_DIR/store} holds:
 *
 * <ul>
 *   <li>{@code db/}: RocksDB, with the messages of {@code stored.proto}. A checkpoint and its state are written in one
 *       synced batch. Large arrays lie in pieces under keys of their own, which are written only when they change.
 *   <li>{@code beamvel.summary}: how far the job has come, and how it ended. It follows the database, so it reveals what
 *       the database has lost. {@code status} reads only this.
 *   <li>{@code beamvel.format}: the format's version.
 *   <li>{@code beamvel.lock}: locked by the process at work.
 *   <li>{@code beamvel.files}: the outputs that beamvel wrote, and so may replace. A folder without a store, such as an
 *       export, has this list in {@code .beamvel-files}.
 * </ul>
 */
package beamvel.storage;
