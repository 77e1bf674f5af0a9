/**
 * Error bars and the verdict. {@link beamvel.core.trust.Refits} inverts the beams again in other ways,
 * {@link beamvel.core.trust.EvidencePlan} turns those models and the residuals into {@link beamvel.core.trust.Evidence},
 * {@link beamvel.core.trust.ErrorBars} weighs it, and {@link beamvel.core.trust.BeamVerdict} judges.
 */
package beamvel.core.trust;
