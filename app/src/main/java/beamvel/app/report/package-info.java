/**
 * The report and the PNG figures. A {@link beamvel.app.report.Figure} is declared once, from a
 * {@link beamvel.app.report.Raster} and curves, and is drawn both in the page and as a PNG file.
 *
 * <h2>A method's own chapters</h2>
 *
 * Every report has the verdict, the objective, the geometry, the time taken and the settings. A job kind with a velocity
 * model also gets its section, gathers, stacks and residual moveout. For more, it implements
 * {@link beamvel.app.report.Illustrated}:
 *
 * <pre>{@code
 * public void illustrate(RunView<Crs> run, Page page, Supplier<DoubleBinaryOperator> dips) {
 *     Grid angles = Raster.columns(run.survey().line().positions(), time, index -> anglesAt(index));
 *     Figure beta = Figure.section("Emergence angle", "Time (s)", Raster.signed(angles, "β (°)"));
 *     page.chapter("Wavefronts").text("What to look for.").row(beta);
 *     page.picture("beta.png", beta);
 *     page.chapter(Page.MIDPOINT).atMidpoints(index -> List.of(
 *             Figure.panel("Gather", "Offset (m)", "Time (s)").over(Raster.traces(run.survey().read(index)))));
 * }
 * }</pre>
 *
 * <h2>A demo's figures</h2>
 *
 * {@link beamvel.app.report.Png} writes any figures:
 *
 * <pre>{@code
 * Png.write(folder, "profile.png", Figure.panel("Result", "Velocity (m/s)", "Depth (m)")
 *         .dashed("truth", truth, depths, Ink.BLACK)
 *         .line("result", result, depths, Ink.RED));
 * }</pre>
 *
 * <h2>A demo's truth</h2>
 *
 * After {@link beamvel.app.report.Truth#write}, the report of a job in that folder shows the truth and the error beside
 * the result, and writes them as {@code truth.png}.
 */
package beamvel.app.report;
