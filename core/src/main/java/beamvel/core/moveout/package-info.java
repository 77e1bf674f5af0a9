/** Moveout correction by a model's own rays, and the measurement of what it leaves. */
package beamvel.core.moveout;
