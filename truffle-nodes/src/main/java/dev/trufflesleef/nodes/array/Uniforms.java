package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.nodes.Node;
import dev.trufflesleef.Precision;
import dev.trufflesleef.nodes.StepNode;
import dev.trufflesleef.program.Action;
import dev.trufflesleef.program.Step;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The steps that depend only on constants and number arguments. They are computed when such an argument changes, so
 * at most once for a guest's call, even if that arrives here in many pieces.
 */
final class Uniforms extends Node {
    private final int[] positions;
    private final int[] parameters;
    private final int[] slots;
    private final int[] positionsInSlots;

    /** By position in the program, with null for a step that is not uniform. */
    @Children
    private final StepNode[] nodes;

    /** {@code slotsByPosition} names the buffer of each uniform step that a pass reads. */
    Uniforms(List<Step> steps, Precision precision, BitSet uniform, Map<Integer, Integer> slotsByPosition) {
        positions = uniform.stream().toArray();
        parameters = uniform.stream()
                .filter(position -> steps.get(position).action() instanceof Action.Parameter)
                .toArray();
        positionsInSlots =
                slotsByPosition.keySet().stream().mapToInt(Integer::intValue).toArray();
        slots = Arrays.stream(positionsInSlots).map(slotsByPosition::get).toArray();
        nodes = new StepNode[uniform.length()];
        for (int position : positions) {
            nodes[position] = StepNode.create(steps.get(position), precision);
        }
    }

    int stepCount() {
        return nodes.length;
    }

    int[] slots() {
        return slots.clone();
    }

    /** Makes the first {@code length} elements of each uniform buffer right for these operands. */
    void update(Workspace workspace, Object[] operands, int length) {
        double[] values = workspace.uniformValues;
        if (workspace.filled < 0 || hasNewArgument(operands, values)) {
            for (int position : positions) {
                values[position] = nodes[position].execute(operands, values);
            }
            workspace.filled = 0;
        }
        if (workspace.filled < length) {
            for (int i = 0; i < slots.length; i++) {
                fill(workspace.array(slots[i]), length, values[positionsInSlots[i]]);
            }
            workspace.filled = length;
        }
    }

    private boolean hasNewArgument(Object[] operands, double[] values) {
        for (int position : parameters) {
            double argument = nodes[position].execute(operands, values);
            if (Double.doubleToRawLongBits(argument) != Double.doubleToRawLongBits(values[position])) {
                return true;
            }
        }
        return false;
    }

    private static void fill(Object buffer, int length, double value) {
        if (buffer instanceof double[] doubles) {
            Arrays.fill(doubles, 0, length, value);
        } else {
            Arrays.fill((float[]) buffer, 0, length, (float) value);
        }
    }
}
