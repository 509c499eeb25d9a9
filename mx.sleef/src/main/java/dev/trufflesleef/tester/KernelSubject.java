package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;
import java.util.List;

/** A kernel in this JVM, called through its scalar method. */
record KernelSubject(Target target, Tier tier, Family family, Kernel kernel) implements Subject {
    KernelSubject(Target target, Tier tier, Family family) {
        this(target, tier, family, target.kernel(tier, family));
    }

    @Override
    public String origin() {
        return Subject.word(family);
    }

    @Override
    public List<double[]> compute(List<double[]> inputs) {
        return inputs.stream().map(this::apply).toList();
    }

    double[] apply(double... input) {
        double[] results = new double[target.function().results().size()];
        double y = input.length > 1 ? input[1] : 0;
        double z = input.length > 2 ? input[2] : 0;
        kernel.applyAll(input[0], y, z, results, PathProfile.NONE);
        return results;
    }
}
