package beamvel.storage;

/** The keys of a run's database. Numbers are padded, so that keys sort by them. */
final class StoreKeys {
    static final String JOB = "job";
    static final String STAGE = "stage/";
    static final String BULK = "bulk/";
    static final String PANEL = "panel/";
    static final String CHECKPOINT = "checkpoint/";
    static final String STATE = "state/";

    private static final int DIGITS = 9;

    private StoreKeys() {}

    static String numbered(String prefix, int number) {
        String digits = Integer.toString(number);
        return prefix + "0".repeat(Math.max(0, DIGITS - digits.length())) + digits;
    }

    static int numberOf(String key) {
        return Integer.parseInt(key.substring(key.length() - DIGITS));
    }
}
