package beamvel.seismic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import beamvel.core.BadInputException;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Tries seeded damage on a parser: a few hundred cases, or as many as fit in {@code -Dbeamvel.fuzz.seconds}. */
final class Fuzz {
    private static final int USUAL_CASES = 600;
    private static final long MOST_BYTES = 64 << 20;
    private static final long MOST_NANOSECONDS = 5_000_000_000L;

    private Fuzz() {}

    /** A case may end in a result or a refusal, and must be quick and small. */
    static void run(String name, Consumer<Random> attempt) {
        com.sun.management.ThreadMXBean thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long end = System.nanoTime() + Long.getLong("beamvel.fuzz.seconds", 0) * 1_000_000_000L;
        long first = Long.getLong("beamvel.fuzz.seed", 0);
        long seed = first;
        int refused = 0;
        for (; seed < first + USUAL_CASES || System.nanoTime() < end; seed++) {
            long bytes = thread.getCurrentThreadAllocatedBytes();
            long time = thread.getCurrentThreadCpuTime();
            try {
                attempt.accept(new Random(new SplittableRandom(seed).nextLong()));
            } catch (BadInputException e) {
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + ": " + e, e);
            }
            assertTrue(
                    thread.getCurrentThreadAllocatedBytes() - bytes < MOST_BYTES, "seed " + seed + " took much memory");
            assertTrue(thread.getCurrentThreadCpuTime() - time < MOST_NANOSECONDS, "seed " + seed + " took long");
        }
        System.out.println(name + ": " + (seed - first) + " cases, " + refused + " refused");
        assertTrue(refused > 0 && refused < seed - first, "the damage must be sometimes fatal and sometimes not");
    }

    /** Overwrites, inserts, deletes or cuts, with bytes that mean something to the parser or with any. */
    static byte[] damaged(byte[] sound, String telling, Random random) {
        byte[] bytes = sound.clone();
        for (int edits = 1 + random.nextInt(4); edits > 0 && bytes.length > 1; edits--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 200));
            int length = Math.min(bytes.length - at, 1 + random.nextInt(random.nextInt(4) == 0 ? 12 : 2));
            byte value =
                    (byte) (random.nextBoolean() ? telling.charAt(random.nextInt(telling.length())) : random.nextInt());
            ByteArrayOutputStream spliced = new ByteArrayOutputStream();
            int kind = random.nextInt(16);
            spliced.write(bytes, 0, at);
            for (int i = 0; i < length && kind > 1; i++) {
                spliced.write(value);
            }
            int resume = kind == 0 ? bytes.length : kind == 2 ? at : at + length;
            spliced.write(bytes, resume, bytes.length - resume);
            bytes = spliced.toByteArray();
        }
        return bytes;
    }
}
