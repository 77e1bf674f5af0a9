package beamvel.core.dso;

import beamvel.core.Grid;
import beamvel.core.work.Pass;
import java.util.List;

/**
 * One task for a run of shots. The other shots do nothing, so a long pass can be taken in parts.
 *
 * @param first the first shot of the run
 * @param models the part of the log velocity that each shot of the run sees
 * @param coefficients the reflectivity of each shot of the run
 */
public record ShotPass(ShotTask task, Sampling sampling, int first, List<Grid> models, float[][] coefficients)
        implements Pass<Shot, ShotPass.Results, ShotPass.Results> {

    /** In the order of the shots. */
    public record Results(List<ShotResult> shots) {}

    private boolean covers(int shot) {
        return shot >= first && shot < first + models.size();
    }

    @Override
    public ShotPass forUnit(int unit) {
        return covers(unit)
                ? new ShotPass(task, sampling, unit, List.of(models.get(unit - first)), new float[][] {
                    coefficients[unit - first]
                })
                : new ShotPass(task, sampling, unit, List.of(), Floats.NONE);
    }

    @Override
    public Results compute(Shot shot) {
        int at = shot.index() - first;
        return new Results(
                covers(shot.index())
                        ? List.of(shot.compute(task, sampling, models.get(at), coefficients[at]))
                        : List.of());
    }

    @Override
    public Sum<Results, Results> newSum() {
        return Pass.collecting(shares -> new Results(
                shares.stream().flatMap(share -> share.shots().stream()).toList()));
    }
}
