/** The command line. Start at {@link beamvel.app.cli.Main}. */
package beamvel.app.cli;
