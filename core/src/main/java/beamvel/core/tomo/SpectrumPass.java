package beamvel.core.tomo;

import beamvel.core.work.Pass;
import java.util.List;

/** Makes the {@link VelocitySpectrum} of the line. */
public record SpectrumPass(double duration) implements Pass<BeamGroup, VelocitySpectrum, VelocitySpectrum> {
    @Override
    public VelocitySpectrum compute(BeamGroup block) {
        return VelocitySpectrum.of(block, duration);
    }

    @Override
    public Sum<VelocitySpectrum, VelocitySpectrum> newSum() {
        return new Sum<>() {
            private VelocitySpectrum sum = VelocitySpectrum.of(new BeamGroup(List.of()), duration);

            @Override
            public void add(VelocitySpectrum share) {
                sum = sum.plus(share);
            }

            @Override
            public VelocitySpectrum total() {
                return sum;
            }
        };
    }
}
