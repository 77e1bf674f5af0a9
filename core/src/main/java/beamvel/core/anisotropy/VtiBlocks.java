package beamvel.core.anisotropy;

import static beamvel.core.tuning.AnisotropyTuning.COMPACTION_WAVELENGTHS;
import static beamvel.core.tuning.AnisotropyTuning.DELTA_CORRECTION;
import static beamvel.core.tuning.AnisotropyTuning.ETA_LATERAL;
import static beamvel.core.tuning.AnisotropyTuning.ETA_STEP;
import static beamvel.core.tuning.AnisotropyTuning.SHALE_CONTRAST;
import static beamvel.core.tuning.PriorTuning.SMOOTH_RISE;

import beamvel.core.Axis;
import beamvel.core.Grid;
import beamvel.core.Numbers;
import beamvel.core.model.Basis;
import beamvel.core.model.Block;
import beamvel.core.model.HorizonBasis;
import beamvel.core.model.SplineModel;
import beamvel.core.model.Structure;
import beamvel.core.model.TensorBasis;
import beamvel.core.ray.Thomsen;
import beamvel.core.tomo.BeamTomography;
import beamvel.core.tomo.Phase;
import beamvel.core.tomo.ProblemPart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * η, and perhaps δ, as blocks of the earth model. Both follow the beds, are smoother than velocity, and are zero in
 * the cap.
 *
 * @param test what the long offsets showed in the isotropic model
 * @param cause why the model is anisotropic
 * @param delta that which ties the wells to the model of the stage before, on the whole line's grid; absent without a well
 */
public record VtiBlocks(
        Cap cap, LongOffsetTest test, Cause cause, @Nullable Grid delta) implements ProblemPart {
    /** The first of these that holds. */
    public enum Cause {
        LONG_OFFSETS,
        WELL,
        USER
    }

    private static final String HORIZONS = "horizons";
    private static final String TREND = "trend";

    @Override
    public int blocksAlongRays() {
        return delta == null ? 1 : 2;
    }

    @Override
    public List<Block> blocks(Scope scope) {
        BeamTomography method = scope.method();
        Axis along = scope.along();
        Axis down = method.down();
        Grid freedom = freedom(method, along);
        Phase.Freedom free = method.phases().get(scope.setting().phase()).freedom();
        Map<String, Basis> etaBases = new LinkedHashMap<>();
        if (free != Phase.Freedom.TREND) {
            etaBases.put("beds", beds(method, along, scope.setting().structure(), ETA_STEP));
            if (!method.layered()) {
                double knots = Math.max(3 * method.line().farHalfOffset(), 32 * along.step());
                etaBases.put(
                        "regional",
                        TensorBasis.splines(along, down, knots, down.last() / 1.5, ETA_LATERAL, Basis.GAUSSIAN));
            }
        }
        double start = test.callsForEta() ? test.eta() : 0;
        Block eta = new Block(
                Thomsen.ETA,
                new SplineModel(
                        cap.freedom(along, down, COMPACTION_WAVELENGTHS * method.wavelength())
                                .map(share -> share * start),
                        freedom.values(),
                        etaBases));
        if (delta == null) {
            return List.of(eta);
        }
        // Reflections alone would let δ drift, so a segment without a well keeps that of the whole line.
        boolean tied = free == Phase.Freedom.ALL
                && method.part(WellTies.class)
                        .filter(ties -> !ties.within(scope).isEmpty())
                        .isPresent();
        return List.of(
                eta,
                new Block(
                        Thomsen.DELTA,
                        new SplineModel(
                                delta.columns(delta.along().nearest(along.origin()), along.count()),
                                freedom.values(),
                                tied
                                        ? Map.of(
                                                "beds",
                                                beds(
                                                        method,
                                                        along,
                                                        scope.setting().structure(),
                                                        DELTA_CORRECTION))
                                        : Map.of())));
    }

    /**
     * Shale compacts smoothly. Steps as large as the isotropic prior allows would make a staircase of that, and
     * could still trade with η.
     */
    @Override
    public SplineModel reshape(Scope scope, SplineModel velocity) {
        Structure beds = scope.setting().structure();
        if (cause == Cause.USER
                || !velocity.named().containsKey(HORIZONS)
                || !(velocity.named().get(TREND) instanceof TensorBasis trend)) {
            return velocity;
        }
        Axis along = scope.along();
        Axis down = scope.method().down();
        double top = cap.depthAt(along.at(along.count() / 2.0)) + scope.method().wavelength();
        double share = Numbers.square(Math.min(1, SHALE_CONTRAST / beds.contrast()));
        double[] reflectors =
                Numbers.tabulate(down.count(), k -> beds.reflectors()[k] * (down.at(k) < top ? 1 : share));
        return velocity.with(
                        HORIZONS,
                        new HorizonBasis(new Structure(beds.slopes(), reflectors, beds.contrast()), along, down, 0))
                .with(
                        TREND,
                        new TensorBasis(
                                trend.lateral(),
                                trend.vertical(),
                                new double[] {trend.spreads()[0], SMOOTH_RISE},
                                trend.tail()));
    }

    Grid freedom(BeamTomography method, Axis along) {
        return cap.freedom(along, method.down(), method.wavelength());
    }

    Basis beds(BeamTomography method, Axis along, Structure structure, double spread) {
        return new BedBasis(
                structure,
                along,
                method.down(),
                cap.depthAt(along.at(along.count() / 2.0)),
                method.wavelength(),
                spread);
    }
}
