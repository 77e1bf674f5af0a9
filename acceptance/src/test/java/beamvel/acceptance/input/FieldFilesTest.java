package beamvel.acceptance.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import beamvel.acceptance.Product;
import beamvel.acceptance.Shared;
import beamvel.core.Gather;
import beamvel.core.Numbers;
import beamvel.seismic.LineFiles;
import beamvel.seismic.ReadOptions;
import beamvel.seismic.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public SEG-2 files, and the reference files of each awkward kind. */
class FieldFilesTest {
    @ParameterizedTest
    @CsvSource({"20130107_103041000.CET.3c.cont.0,1000", "20180307_031245000.0,1"})
    void seg2SamplesAreThosePublished(String name, double factor) throws IOException {
        List<String> rows = Files.readAllLines(Shared.path("seg2/" + name + ".DAT"));
        try (LineFiles files =
                LineFiles.open(List.of(Shared.path("seg2/" + name + ".seg2")), ReadOptions.Coding.AS_STATED)) {
            for (int trace = 0; trace < files.traces(); trace++) {
                float[] samples = files.files().get(0).samples(trace);
                assertEquals(rows.size(), samples.length);
                for (int i = 0; i < samples.length; i++) {
                    double published = Double.parseDouble(rows.get(i).strip().split("\\s+", -1)[trace]);
                    assertEquals(published, factor * samples[i], 1e-6 * (1 + Math.abs(published)));
                }
            }
        }
    }

    @Test
    void theRawShearBlowsGiveTheConvertedShotsOnceTheirGeometryIsMended() {
        Path raw = Shared.path("field/shear/raw");
        Reader.assertMentions(Reader.warnings(raw), "contradict the geometry");
        try (Survey converted = Reader.open(Shared.path("field/shear/survey.sgy"));
                Survey blows = Reader.open(
                        raw,
                        "geometry.spread=fixed",
                        "geometry.shot-spacing=1",
                        "geometry.group-spacing=1",
                        "geometry.near-offset=-28.5",
                        "geometry.first-shot-x=29",
                        "geometry.first-channel=near")) {
            for (int point = 0; point < 2; point++) {
                Gather expected = converted.shot(29 + point);
                Gather found = blows.shot(point);
                for (int j = 0; j < expected.fold(); j++) {
                    assertEquals(expected.receivers()[j].position(), found.receivers()[j].position(), 1e-6);
                    float[] one = expected.traces()[j];
                    float[] other = found.traces()[j];
                    double[] a = Numbers.tabulate(one.length, i -> one[i]);
                    double[] b = Numbers.tabulate(one.length, i -> other[i]);
                    assertEquals(-1, Numbers.dot(a, b) / (Numbers.norm(a) * Numbers.norm(b)), 1e-3);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "clean-line.sgy, Can be inverted., 336, 1200",
        "feet-unstated.sgy, input.units, 24, 1225",
        "revision-0.sgy, start at 0.1 s, 24, 1225",
        "three-components.sgy, input.component, 24, 1225",
        "shot-position-twice.sgy, placed by their offsets, 1152, 1225",
        "source-only.sgy, placed by their offsets, 36, 325",
        "float-coordinates.sgy, IEEE floats, 24, 1225",
        "stale-scalar.su, scalar is ignored, 36, 325",
        "stale-scalar-nooffset.su, scalar is ignored, 36, 325",
        "sweep-channels.sgy, left out, 36, 325",
        "uncorrelated.sgy, are correlated with, 24, 1225",
        "joined.sgy, Can be inverted., 36, 325",
        "padded.sgy, Can be inverted., 36, 325",
        "mixed-endian.su, opposite byte order, 36, 325",
        "filler-traces.sgy, left out, 252, 900",
        "late-pulse.sgy, input.delay=-0.10, 336, 1200",
        "reduced-time.sgy, is undone, 336, 1200",
        "elevations-down.sgy, sign of the elevations, 336, 1200"
    })
    void awkwardFilesAreReadAndExplained(String name, String phrase, int traces, double farOffset) {
        Path file = Shared.path("awkward/" + name);
        Reader.assertMentions(Product.run("info", file).expect(0).out(), phrase);
        try (Survey survey = Reader.open(file)) {
            assertEquals(traces, survey.traceCount());
            assertEquals(farOffset, 2 * survey.line().farHalfOffset(), 0.1);
        }
    }

    @Test
    void theSignOfElevationsShowsThroughGroundRollAndStationDelays() {
        Path hills = Shared.path("surveys/hills/survey.sgy");
        assertFalse(Reader.warnings(hills).contains("contradict"));
        Reader.assertMentions(Reader.warnings(hills, "input.elevations=down"), "sign of the elevations");
    }

    @Test
    void impossibleLinesAreRefusedForTheirCause() {
        Reader.assertRefused(Shared.path("awkward/walkaway.sgy"), "borehole");
        Reader.assertRefused(Shared.path("awkward/relative-coordinates"), "one shot position", "geometry.shot-spacing");
    }
}
