package beamvel.seismic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives traces the record and channel numbers that their headers lack. */
final class Numbering {
    private Numbering() {}

    /** Files that all bear one record number are each a record: the one in its name, if the names tell them apart. */
    static void numberFiles(Reading reading) {
        LineFiles files = reading.files();
        HeaderTable headers = reading.headers();
        int count = files.files().size();
        if (count == 1 || headers.varies(HeaderField.RECORD) || !eachHasOneSource(reading)) {
            return;
        }
        boolean named =
                IntStream.range(0, count).map(files::numberOf).distinct().count() == count;
        headers.set(
                HeaderField.RECORD, trace -> named ? files.numberOf(files.indexOf(trace)) : files.indexOf(trace) + 1);
        reading.assume("The headers do not number the records, so each file is one, numbered "
                + (named ? "as in its name." : "from 1."));
    }

    private static boolean eachHasOneSource(Reading reading) {
        LineFiles files = reading.files();
        return IntStream.range(0, files.files().size()).noneMatch(file -> {
            int[] traces = IntStream.range(files.firstTrace(file), files.firstTrace(file + 1))
                    .toArray();
            return reading.headers().varies(HeaderField.SOURCE_X, traces)
                    || reading.headers().varies(HeaderField.SOURCE_Y, traces);
        });
    }

    /** External geometry needs both numbers. Either can be had from the other and the order of the traces. */
    static void complete(Reading reading) {
        HeaderTable headers = reading.headers();
        int[] numbers = new int[headers.count()];
        if (!headers.varies(HeaderField.CHANNEL)) {
            Map<Integer, Integer> counts = new HashMap<>();
            Arrays.setAll(numbers, trace -> counts.merge(headers.get(HeaderField.RECORD, trace), 1, Integer::sum));
            if (counts.size() < numbers.length || headers.get(HeaderField.CHANNEL, 0) == 0) {
                headers.set(HeaderField.CHANNEL, trace -> numbers[trace]);
                reading.assume("The headers do not number the channels, so the traces of each record count from 1.");
            }
        } else if (!headers.varies(HeaderField.RECORD) && headers.get(HeaderField.RECORD, 0) == 0) {
            Set<Integer> seen = new HashSet<>();
            int record = 1;
            for (int trace = 0; trace < numbers.length; trace++) {
                if (!seen.add(headers.get(HeaderField.CHANNEL, trace))) {
                    record++;
                    seen = new HashSet<>(Set.of(headers.get(HeaderField.CHANNEL, trace)));
                }
                numbers[trace] = record;
            }
            headers.set(HeaderField.RECORD, trace -> numbers[trace]);
            reading.assume(
                    "The headers do not number the records, so they count from 1, anew where a channel repeats.");
        }
    }
}
