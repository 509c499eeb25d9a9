package dev.trufflesleef.tiny;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.RootNode;

/** A whole program: a {@code Double} or a {@code double[]}, and the stages that it passes through. */
final class PipelineNode extends RootNode {
    private final Object input;

    @Children
    private final ApplyNode[] stages;

    PipelineNode(TinyLanguage language, Object input, ApplyNode[] stages) {
        super(language);
        this.input = input;
        this.stages = stages;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object value = input;
        for (ApplyNode stage : stages) {
            value = stage.execute(value);
        }
        return value instanceof double[] numbers ? new NumberArray(numbers) : value;
    }
}
