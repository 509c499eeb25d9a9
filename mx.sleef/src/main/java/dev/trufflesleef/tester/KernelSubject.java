package dev.trufflesleef.tester;

import dev.trufflesleef.Tier;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.kernel.PathProfile;
import java.util.ArrayList;
import java.util.List;

/**
 * A kernel in this JVM, called through its scalar method.
 *
 * @param variant empty for the kernel that users call, and else a suffix that names a part of the precise tier
 */
record KernelSubject(Target target, Tier tier, Family family, Kernel kernel, String variant) implements Subject {
    KernelSubject(Target target, Tier tier, Family family) {
        this(target, tier, family, target.kernel(tier, family));
    }

    KernelSubject(Target target, Tier tier, Family family, Kernel kernel) {
        this(target, tier, family, kernel, "");
    }

    KernelSubject part(String name, Kernel part) {
        return new KernelSubject(target, tier, family, part, variant + "/" + name);
    }

    @Override
    public String origin() {
        return Subject.word(family) + variant;
    }

    @Override
    public List<Answer> compute(List<double[]> inputs) {
        List<Answer> answers = new ArrayList<>(inputs.size());
        for (double[] input : inputs) {
            Listener listener = new Listener();
            answers.add(new Answer(apply(input, listener), listener.claims, listener.isUndecided));
        }
        return answers;
    }

    double[] apply(double... input) {
        return apply(input, new Listener());
    }

    private double[] apply(double[] input, PathProfile profile) {
        double[] results = new double[target.function().results().size()];
        double y = input.length > 1 ? input[1] : 0;
        double z = input.length > 2 ? input[2] : 0;
        try {
            kernel.applyAll(input[0], y, z, results, profile);
        } catch (ArithmeticException e) {
            throw new ArithmeticException(
                    "%s passed on %s: %s".formatted(origin(), target.format().literals(input), e.getMessage()));
        }
        return results;
    }

    private static final class Listener implements PathProfile {
        private List<Claim> claims = List.of();
        private boolean isUndecided;

        @Override
        public void enter(int paths) {
            isUndecided |= (paths & UNDECIDED) != 0;
        }

        @Override
        public void estimated(int result, double high, double low, double error, double scale) {
            if (!Double.isNaN(error)) {
                Claim claim = new Claim(result, high, low, error, (int) scale);
                claims = claims.isEmpty() ? List.of(claim) : List.of(claims.getFirst(), claim);
            }
        }
    }
}
