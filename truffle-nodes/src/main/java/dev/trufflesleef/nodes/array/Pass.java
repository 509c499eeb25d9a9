package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import dev.trufflesleef.formula.Excerpt;
import dev.trufflesleef.program.Step;

/** One step of a program over one block. It names its inputs and its output by their slots in a {@link Workspace}. */
abstract class Pass extends Node {
    final int first;
    final int second;
    final int third;
    final int output;
    private final SourceSection section;

    Pass(Step step, int[] inputs, int output) {
        this.first = inputs[0];
        this.second = inputs[1];
        this.third = inputs[2];
        this.output = output;
        this.section = Excerpt.sectionOf(step.place());
    }

    /** Computes a range of the present block. */
    abstract void run(Workspace workspace, int from, int to);

    /** Whether a fused loop can do this pass's work. */
    boolean hasVectorForm() {
        return true;
    }

    @Override
    public final SourceSection getSourceSection() {
        return section;
    }
}
