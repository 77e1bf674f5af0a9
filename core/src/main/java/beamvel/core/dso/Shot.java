package beamvel.core.dso;

import beamvel.core.Grid;
import org.jspecify.annotations.Nullable;

/** The unit of work. It keeps its filters for a stage, and its incident field for a velocity. */
public final class Shot {
    private final DifferentialSemblance method;
    private final int index;
    private final ShotTraces data;
    private @Nullable Sampling sampled;
    private @Nullable ShotBand band;
    private @Nullable ShotOperator operator;

    public Shot(DifferentialSemblance method, int index, ShotTraces data) {
        this.method = method;
        this.index = index;
        this.data = data;
    }

    int index() {
        return index;
    }

    /** The recorded traces, filtered and muted as those of {@link ShotTask#PREDICT} are. */
    public synchronized float[][] observed(Sampling sampling) {
        ShotBand norm = band(sampling);
        return norm.plain(norm.recorded());
    }

    synchronized ShotResult compute(ShotTask task, Sampling sampling, Grid logVelocity, float[] coefficients) {
        ShotBand norm = band(sampling);
        ShotOperator modelling = operator(sampling, logVelocity, norm);
        return switch (task) {
            case MEASURE -> {
                float[][] weighed = norm.weigh(norm.recorded());
                float[] image = modelling.migrate(norm.spread(weighed));
                float[][] again = norm.weigh(modelling.model(image));
                yield new ShotResult(
                        new double[] {Floats.dot(weighed, weighed), Floats.dot(image, image), Floats.dot(again, again)},
                        new float[0]);
            }
            case RESIDUAL -> {
                float[][] residual = norm.weigh(Floats.plus(norm.recorded(), -1, modelling.model(coefficients)));
                yield new ShotResult(
                        new double[] {Floats.dot(residual, residual)}, modelling.migrate(norm.spread(residual)));
            }
            case PRODUCT ->
                new ShotResult(
                        new double[0], modelling.migrate(norm.spread(norm.weigh(modelling.model(coefficients)))));
            case GRADIENT -> {
                float[][] excess = norm.weigh(Floats.plus(modelling.model(coefficients), -1, norm.recorded()));
                yield new ShotResult(new double[0], Floats.of(modelling.gradient(coefficients, norm.spread(excess))));
            }
            case PREDICT -> predict(norm.plain(modelling.model(coefficients)), norm.plain(norm.recorded()));
        };
    }

    private ShotOperator operator(Sampling sampling, Grid logVelocity, ShotBand norm) {
        ShotOperator last = operator;
        if (last != null && last.isFor(logVelocity)) {
            return last;
        }
        ShotOperator next = new ShotOperator(method, index, sampling, logVelocity, norm.signal());
        if (last != null) {
            next.inherit(last);
        }
        operator = next;
        return next;
    }

    private ShotResult predict(float[][] predicted, float[][] observed) {
        float[][] residual = Floats.plus(observed, -1, predicted);
        int samples = method.time().count();
        float[] joined = new float[index == DataFit.shownShot(method) ? predicted.length * samples : 0];
        for (int j = 0; j * samples < joined.length; j++) {
            System.arraycopy(predicted[j], 0, joined, j * samples, samples);
        }
        return new ShotResult(new double[] {Floats.dot(residual, residual), Floats.dot(observed, observed)}, joined);
    }

    private ShotBand band(Sampling sampling) {
        if (band == null || !sampling.equals(sampled)) {
            band = new ShotBand(method, method.shots().get(index), data, sampling);
            sampled = sampling;
            operator = null;
        }
        return band;
    }
}
