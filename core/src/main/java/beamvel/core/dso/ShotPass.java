package beamvel.core.dso;

import beamvel.core.Grid;
import beamvel.core.work.Pass;
import beamvel.core.work.Span;
import java.util.List;

/**
 * One task for a run of shots. So a long pass can be taken in parts.
 *
 * @param first the first shot of the run
 * @param models the part of the log velocity that each shot of the run sees
 * @param coefficients the reflectivity of each shot of the run
 */
public record ShotPass(ShotTask task, Sampling sampling, int first, List<Grid> models, float[][] coefficients)
        implements Pass<Shot, ShotResult, ShotPass.Results> {

    /** In the order of the shots. */
    public record Results(List<ShotResult> shots) {}

    @Override
    public List<Span> units(List<Span> usual) {
        return usual.subList(first, first + models.size());
    }

    @Override
    public ShotPass forUnit(int unit) {
        return new ShotPass(
                task, sampling, first + unit, List.of(models.get(unit)), new float[][] {coefficients[unit]});
    }

    @Override
    public ShotResult compute(Shot shot) {
        return shot.compute(task, sampling, models.get(0), coefficients[0]);
    }

    @Override
    public Sum<ShotResult, Results> newSum() {
        return Pass.collecting(Results::new);
    }
}
