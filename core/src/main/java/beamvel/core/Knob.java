package beamvel.core;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Knob {
    public static final Map<String, Double> C = new ConcurrentHashMap<>();

    public static int COUNT;

    public static double of(String name, double value) {
        return C.computeIfAbsent(name, n -> Double.parseDouble(System.getProperty(n, "" + value)));
    }
}
