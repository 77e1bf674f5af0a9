package beamvel.core.tuning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** All tuned constants, as they are stored with a run. */
public final class Tuning {
    private static final List<Class<?>> TOPICS = List.of(
            BeamTuning.class,
            WeightTuning.class,
            PriorTuning.class,
            SolverTuning.class,
            SegmentTuning.class,
            AppraisalTuning.class,
            LandTuning.class,
            ImageTuning.class,
            AnisotropyTuning.class,
            TrustTuning.class,
            MarineTuning.class,
            InputTuning.class,
            RefineTuning.class,
            FinishTuning.class);

    private Tuning() {}

    /** By names such as "BeamTuning.SIDE_LOBE". */
    public static Map<String, String> values() {
        Map<String, String> values = new TreeMap<>();
        for (Class<?> topic : TOPICS) {
            for (java.lang.reflect.Field constant : topic.getFields()) {
                try {
                    values.put(topic.getSimpleName() + "." + constant.getName(), String.valueOf(constant.get(null)));
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException("cannot read " + constant, e);
                }
            }
        }
        return values;
    }
}
