package dev.trufflesleef.tiny;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import dev.trufflesleef.Tier;
import dev.trufflesleef.truffle.SleefScalarNode;
import java.util.Arrays;

/** Pipes numbers through math functions: {@code 2 | sqrt} is a number, and {@code 1 2 3 | exp | ~log} an array. */
@TruffleLanguage.Registration(id = "tiny", name = "Tiny")
public final class TinyLanguage extends TruffleLanguage<TruffleLanguage.Env> {
    private static final String FAST_MARK = "~";

    @Override
    protected Env createContext(Env env) {
        return env;
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        String[] parts = request.getSource().getCharacters().toString().strip().split("\\s*\\|\\s*", -1);
        try {
            double[] numbers = Arrays.stream(parts[0].split("\\s+"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            ApplyNode[] stages =
                    Arrays.stream(parts).skip(1).map(TinyLanguage::stage).toArray(ApplyNode[]::new);
            return new PipelineNode(this, numbers.length == 1 ? (Object) numbers[0] : numbers, stages).getCallTarget();
        } catch (IllegalArgumentException refusal) {
            throw new TinyError(refusal.getMessage());
        }
    }

    private static ApplyNode stage(String word) {
        Tier tier = word.startsWith(FAST_MARK) ? Tier.FAST : Tier.DEFAULT;
        String function = word.substring(tier == Tier.FAST ? FAST_MARK.length() : 0);
        SleefScalarNode uncached = SleefScalarNode.getUncached(function, tier);
        if (uncached.arity() != 1 || uncached.resultCount() != 1 || uncached.isFloat()) {
            throw new TinyError(function + " is not a function from one double to another");
        }
        return ApplyNodeGen.create(function, tier);
    }
}
