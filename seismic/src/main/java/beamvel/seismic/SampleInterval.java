package beamvel.seismic;

import beamvel.core.Text;
import java.nio.ByteBuffer;

/**
 * What a file says of its sample interval, in microseconds; 0 where it says nothing.
 *
 * @param chosen 0 when neither header is usable, or when nothing tells which of the two is right
 */
record SampleInterval(double inFileHeader, double inTraceHeader, double chosen) {
    static SampleInterval of(ByteSource file, FileLayout layout) {
        ByteBuffer first = file.read(layout.firstTrace() + FileLayout.TRACE_SAMPLES_AT, 4, layout.order());
        int traceSamples = first.getChar();
        int inTrace = first.getChar();
        if (!layout.segy()) {
            return new SampleInterval(0, inTrace, inTrace);
        }
        FileHeader header = new FileHeader(file, layout.order());
        int inFile = header.interval();
        double extended = header.extendedInterval();
        if (extended > 0 && (header.surelyRevision2() || inFile == 0 || Math.abs(extended - inFile) < 1)) {
            return new SampleInterval(extended, extended, extended);
        }
        if (inFile == inTrace || inFile == 0 || inTrace == 0) {
            return new SampleInterval(inFile, inTrace, Math.max(inFile, inTrace));
        }
        // Of two that differ, one with its sign bit set is rubbish, and one beside a wrong length is stale.
        boolean fileSound = inFile <= Short.MAX_VALUE;
        boolean traceSound = inTrace <= Short.MAX_VALUE;
        if (fileSound && traceSound) {
            fileSound = header.samples() == layout.samples() || header.samples() == 0;
            traceSound = traceSamples == layout.samples() || traceSamples == 0;
        }
        return new SampleInterval(inFile, inTrace, fileSound == traceSound ? 0 : fileSound ? inFile : inTrace);
    }

    boolean disputed() {
        return inFileHeader != inTraceHeader && inFileHeader > 0 && inTraceHeader > 0;
    }

    String dispute() {
        return Text.format(
                "the sample interval is %s microseconds in the binary header but %s in the trace header",
                Text.number(inFileHeader), Text.number(inTraceHeader));
    }
}
