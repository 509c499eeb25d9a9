package dev.trufflesleef.nodes.array;

import dev.trufflesleef.Precision;
import dev.trufflesleef.kernel.Kernel;
import dev.trufflesleef.program.Action;
import dev.trufflesleef.program.Callee;
import dev.trufflesleef.program.Operator;
import dev.trufflesleef.program.Program;
import dev.trufflesleef.program.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a {@link Plan}: finds the uniform steps, and gives each other value a slot for as long as it is needed. */
final class Planner {
    private final Program program;
    private final Precision precision;
    private final List<Step> steps;
    private final boolean[] isNumber;
    private final int operandCount;

    private final BitSet uniform = new BitSet();
    private final BitSet readByOperator = new BitSet();
    private final int[] lastReader;

    private final int[] slots;
    private final Map<Integer, Integer> uniformSlots = new LinkedHashMap<>();
    private final Deque<Integer> freeBuffers = new ArrayDeque<>();
    private final List<Pass> passes = new ArrayList<>();
    private int bufferCount;

    Planner(Program program, Precision precision, Object[] operands) {
        this.program = program;
        this.precision = precision;
        this.steps = program.steps();
        this.isNumber = new boolean[program.arity()];
        this.operandCount = program.arity() + program.resultCount();
        this.lastReader = new int[steps.size()];
        this.slots = new int[steps.size()];
        for (int i = 0; i < isNumber.length; i++) {
            isNumber[i] = operands[i] instanceof Double;
        }
    }

    Plan plan() {
        IntStream.range(0, steps.size()).forEach(this::analyze);
        if (!endsInOutputs()) {
            // An output may be an argument that is still to be read, so all results wait in buffers.
            program.results().forEach(result -> {
                lastReader[result.step()] = steps.size();
                readByOperator.set(result.step());
            });
        }
        // Arguments come first, as the block loop may fill their buffers before any pass runs.
        IntStream.range(0, steps.size()).filter(i -> !uniform.get(i)).forEach(this::placeArgument);
        IntStream.range(0, steps.size()).filter(i -> !uniform.get(i)).forEach(this::place);
        for (int i = 0; i < program.resultCount() && !endsInOutputs(); i++) {
            int step = program.results().get(i).step();
            passes.add(new CopyPass(steps.get(step), slotOf(step), program.arity() + i));
        }
        Uniforms uniforms = new Uniforms(steps, precision, uniform, uniformSlots);
        return new Plan(precision, isNumber, operandCount, bufferCount, uniforms, passes.toArray(Pass[]::new));
    }

    private void analyze(int position) {
        Step step = steps.get(position);
        boolean isUniform = step.action() instanceof Action.Parameter parameter
                ? isNumber[parameter.index()]
                : step.inputs().stream().allMatch(uniform::get);
        // A uniform step has room for one value only.
        uniform.set(position, isUniform && !(isLast(position) && hasPairedResults()));
        for (int input : step.inputs()) {
            lastReader[input] = position;
            if (step.action() instanceof Operator) {
                readByOperator.set(input);
            }
        }
    }

    private void place(int position) {
        Step step = steps.get(position);
        if (step.action() instanceof Action.Parameter) {
            return;
        }
        int[] inputs = IntStream.range(0, Step.MAX_INPUTS)
                .map(i -> slotOf(step.input(i)))
                .toArray();
        if (step.action() instanceof Callee callee) {
            slots[position] = isLast(position) && endsInOutputs() ? program.arity() : takeBuffer();
            Kernel kernel = callee.kernel(precision);
            passes.add(
                    kernel.precision() == precision
                            ? new KernelPass(step, inputs, slots[position], kernel)
                            : new NarrowingPass(step, inputs, slots[position], kernel));
            // Only now, so that the kernel may read an element twice: see KernelPass.
            releaseDeadInputs(position);
        } else {
            releaseDeadInputs(position);
            slots[position] = takeBuffer();
            passes.add(new OperatorPass(step, inputs, slots[position], (Operator) step.action()));
        }
    }

    /** Kernels read an argument where it is, and operators from a buffer: see {@link OperatorPass}. */
    private void placeArgument(int position) {
        if (steps.get(position).action() instanceof Action.Parameter(int operand)) {
            slots[position] = readByOperator.get(position) ? newBuffer() : operand;
            if (slots[position] != operand) {
                passes.add(new CopyPass(steps.get(position), operand, slots[position]));
            }
        }
    }

    /** A uniform value is written once for all blocks, so its buffer serves nothing else. */
    private int slotOf(int position) {
        return uniform.get(position) ? uniformSlots.computeIfAbsent(position, unused -> newBuffer()) : slots[position];
    }

    private void releaseDeadInputs(int reader) {
        steps.get(reader).inputs().stream()
                .distinct()
                .filter(input -> lastReader[input] == reader && !uniform.get(input) && slots[input] >= operandCount)
                .forEach(input -> freeBuffers.push(slots[input]));
    }

    private int takeBuffer() {
        return freeBuffers.isEmpty() ? newBuffer() : freeBuffers.pop();
    }

    private int newBuffer() {
        return operandCount + bufferCount++;
    }

    private boolean hasPairedResults() {
        return program.results().getLast().index() > 0;
    }

    /** Whether the last step is a kernel that writes all outputs itself. */
    private boolean endsInOutputs() {
        return steps.getLast().action() instanceof Callee
                && !uniform.get(steps.size() - 1)
                && (program.resultCount() == 1 || hasPairedResults());
    }

    private boolean isLast(int position) {
        return position == steps.size() - 1;
    }
}
