package dev.trufflesleef.language;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.trufflesleef.Precision;
import dev.trufflesleef.nodes.ScalarProgramNode;
import dev.trufflesleef.nodes.array.ArrayProgramNode;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Program;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A catalog function or a formula. Both are programs, and run on the same nodes. */
final class ProgramComputation implements Computation {
    /** One instance for each function, so that code shared between contexts meets the same one in all. */
    private static final Map<Callee, Computation> FUNCTIONS = new ConcurrentHashMap<>();

    private final String name;
    private final Program program;
    private final boolean isFloat;

    @CompilationFinal(dimensions = 1)
    private final boolean[] integerResults;

    private volatile Scalar uncached;

    private ProgramComputation(String name, Program program, boolean isFloat, boolean[] integerResults) {
        this.name = name;
        this.program = program;
        this.isFloat = isFloat;
        this.integerResults = integerResults;
    }

    @TruffleBoundary
    static Computation ofFunction(Callee callee) {
        return FUNCTIONS.computeIfAbsent(callee, ProgramComputation::createFunction);
    }

    private static Computation createFunction(Callee callee) {
        boolean[] integerResults = new boolean[callee.function().results().size()];
        for (int i = 0; i < integerResults.length; i++) {
            integerResults[i] = callee.function().results().get(i).isInteger();
        }
        return new ProgramComputation(callee.name(), Program.calling(callee), callee.isFloat(), integerResults);
    }

    static Computation ofFormula(Program program) {
        return new ProgramComputation("formula", program, false, new boolean[1]);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> parameterNames() {
        return program.parameterNames();
    }

    @Override
    public int resultCount() {
        return integerResults.length;
    }

    @Override
    public boolean isIntegerResult(int result) {
        return integerResults[result];
    }

    @Override
    public boolean isFloat() {
        return isFloat;
    }

    @Override
    @TruffleBoundary
    public Scalar createScalar(boolean cached) {
        Precision precision = isFloat ? Precision.FLOAT : Precision.DOUBLE;
        if (cached) {
            return ScalarProgramNode.create(program, precision, true);
        }
        if (uncached == null) {
            uncached = ScalarProgramNode.create(program, precision, false);
        }
        return uncached;
    }

    @Override
    @TruffleBoundary
    public Block createBlock(Precision precision) {
        return new ArrayProgramNode(program, precision, true);
    }
}
