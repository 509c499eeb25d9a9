package dev.trufflesleef.guest.python.builtins;

import com.oracle.graal.python.PythonLanguage;
import com.oracle.graal.python.builtins.Builtin;
import com.oracle.graal.python.builtins.PythonBuiltins;
import com.oracle.graal.python.builtins.objects.function.PBuiltinFunction;
import com.oracle.graal.python.builtins.objects.function.Signature;
import com.oracle.graal.python.nodes.function.BuiltinFunctionRootNode;
import com.oracle.graal.python.nodes.function.PythonBuiltinBaseNode;
import com.oracle.graal.python.runtime.object.PFactory;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.dsl.NodeFactory;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.strings.TruffleString;
import dev.trufflesleef.Tier;
import dev.trufflesleef.program.Tiers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes functions of {@code math} that are GraalPy builtins like its own, and hold our nodes. */
public final class MathBuiltins {
    private MathBuiltins() {}

    /**
     * A builtin of the entered context.
     *
     * @param rules the Python function that takes the tier, the name and the arguments of every call that is not plain
     */
    public static Object create(Tier tier, String name, String cName, List<String> parameters, Object doc, Object rules) {
        Factory<?> factory;
        if (name.equals("log")) {
            factory = new Factory<>(MathNodes.Log.class, () -> MathNodesFactory.LogNodeGen.create(tier));
        } else if (name.equals("hypot")) {
            factory = new Factory<>(MathNodes.Hypot.class, () -> new MathNodes.Hypot(tier));
        } else if (parameters.size() == 1) {
            factory = new Factory<>(MathNodes.Unary.class, () -> MathNodesFactory.UnaryNodeGen.create(name, cName, tier));
        } else {
            factory = new Factory<>(MathNodes.Binary.class, () -> MathNodesFactory.BinaryNodeGen.create(name, cName, tier));
        }
        RulesNode.register(rules);
        PBuiltinFunction function = function(tier, name, parameters, factory);
        function.setAttribute(pythonString("__doc__"), doc);
        return PFactory.createBuiltinMethod(PythonLanguage.get(null), RulesNode.mathModule(), function);
    }

    private static PBuiltinFunction function(Tier tier, String name, List<String> parameters, Factory<?> factory) {
        PythonLanguage language = PythonLanguage.get(null);
        Builtin builtin = factory.type.getAnnotation(Builtin.class);
        // Shared code caches a builtin by its call target, so the contexts of an engine must get the same one.
        RootCallTarget target = language.createCachedCallTarget(
                _ -> builtin.takesVarArgs()
                        ? new BuiltinFunctionRootNode(language, builtin, factory, true)
                        : new BuiltinFunctionRootNode(language, signature(parameters), builtin, factory, false, null),
                factory.type,
                Tiers.qualify(tier, name));
        return PFactory.createBuiltinFunction(
                language,
                pythonString(name),
                null,
                PythonBuiltins.numDefaults(builtin),
                PBuiltinFunction.getFlags(builtin, target),
                target);
    }

    private static Signature signature(List<String> parameters) {
        TruffleString[] positional = Stream.concat(Stream.of("$self"), parameters.stream())
                .map(MathBuiltins::pythonString)
                .toArray(TruffleString[]::new);
        return new Signature(positional.length, false, -1, positional, new TruffleString[0]);
    }

    static TruffleString pythonString(String text) {
        return TruffleString.fromJavaStringUncached(text, TruffleString.Encoding.UTF_32);
    }

    private record Factory<T extends PythonBuiltinBaseNode>(Class<T> type, Supplier<T> nodes)
            implements NodeFactory<T> {
        @Override
        public T createNode(Object... arguments) {
            return nodes.get();
        }

        @Override
        public Class<T> getNodeClass() {
            return type;
        }

        @Override
        public List<List<Class<?>>> getNodeSignatures() {
            return List.of(List.of());
        }

        @Override
        public List<Class<? extends Node>> getExecutionSignature() {
            return List.of();
        }
    }
}
