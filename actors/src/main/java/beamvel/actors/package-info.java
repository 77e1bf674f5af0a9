/** The workflow: six actors that take a job through its stages, on this machine and on workers. Start at {@link beamvel.actors.OptimizerSupervisor}; {@code workflow.proto} lists what they say to each other. */
package beamvel.actors;
