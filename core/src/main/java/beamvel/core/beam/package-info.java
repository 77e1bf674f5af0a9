/** Biondi's beam stack: from gathers to events with their slopes. Start at {@link beamvel.core.beam.BeamStack}. */
package beamvel.core.beam;
