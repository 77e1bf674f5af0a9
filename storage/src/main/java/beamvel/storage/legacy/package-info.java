/** Readers of older stored formats. They upgrade what they read, and write nothing. */
package beamvel.storage.legacy;
