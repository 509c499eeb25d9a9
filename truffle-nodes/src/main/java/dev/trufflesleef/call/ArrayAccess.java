package dev.trufflesleef.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.profiles.BranchProfile;
import java.nio.ByteOrder;
import org.graalvm.polyglot.Context;

/**
 * The interop messages for one class of array. Each loop is a call target of its own: it is compiled after a few
 * blocks, whatever tier its caller is in, and every function then shares it.
 */
final class ArrayAccess {
    final boolean isHost;

    private final CallTarget describe = new DescribeRoot().getCallTarget();
    private final CallTarget isNull = new IsNull().getCallTarget();
    private final CallTarget isModifiable = new IsModifiable().getCallTarget();
    private final CallTarget readElements = new ReadElements().getCallTarget();
    private final CallTarget writeElements = new WriteElements(false).getCallTarget();
    private final CallTarget setItems = new WriteElements(true).getCallTarget();
    private final CallTarget writeDoubles = new WriteBuffer(ElementType.DOUBLE).getCallTarget();
    private final CallTarget writeFloats = new WriteBuffer(ElementType.FLOAT).getCallTarget();

    ArrayAccess(Object example) {
        isHost = Context.getCurrent().asValue(example).isHostObject();
    }

    /** Null for a value that is no array. */
    Operand describe(Object value, String name, Caller caller) {
        return describe.call(value, name, caller) instanceof Operand array ? array : null;
    }

    boolean isNull(Object value) {
        return (boolean) isNull.call(value);
    }

    boolean isModifiable(Object array) {
        return (boolean) isModifiable.call(array);
    }

    void readElements(ElementsOperand array, int from, double[] to, int at, int count) {
        readElements.call(array, from, to, at, count);
    }

    void writeElements(ElementsOperand array, int from, double[] values, int count) {
        writeElements.call(array, from, values, count);
    }

    void setItems(ElementsOperand view, int from, double[] values, int count) {
        setItems.call(view, from, values, count);
    }

    void writeBuffer(BufferOperand array, long byteOffset, double[] values, int count) {
        (array.type == ElementType.DOUBLE ? writeDoubles : writeFloats).call(array, byteOffset, values, count);
    }

    private static final class IsNull extends InteropRoot {
        @Override
        public Object execute(VirtualFrame frame) {
            return interop.isNull(frame.getArguments()[0]);
        }
    }

    private static final class IsModifiable extends InteropRoot {
        @Override
        public Object execute(VirtualFrame frame) {
            return interop.isArrayElementModifiable(frame.getArguments()[0], 0);
        }
    }

    private static final class ReadElements extends InteropRoot {
        private final BranchProfile sawInteger = BranchProfile.create();
        private final BranchProfile sawOther = BranchProfile.create();

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            ElementsOperand array = (ElementsOperand) arguments[0];
            Object value = array.value;
            int from = (int) arguments[1];
            double[] to = (double[]) arguments[2];
            int at = (int) arguments[3];
            int count = (int) arguments[4];
            try {
                for (int i = 0; i < count; i++) {
                    to[at + i] = toDouble(interop.readArrayElement(value, from + i), array, from + i);
                }
            } catch (InteropException e) {
                throw failure(array);
            }
            LoopNode.reportLoopCount(this, count);
            return array;
        }

        private double toDouble(Object element, ElementsOperand array, int index) {
            if (element instanceof Double number) {
                return number;
            }
            if (element instanceof Integer number) {
                sawInteger.enter();
                return number;
            }
            sawOther.enter();
            return array.convert(element, index);
        }
    }

    private static final class WriteElements extends InteropRoot {
        /** GraalPy lets interop write to a memoryview only through its method. */
        private final boolean isMemoryView;

        WriteElements(boolean isMemoryView) {
            this.isMemoryView = isMemoryView;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            Operand array = (Operand) arguments[0];
            Object value = array.value;
            int from = (int) arguments[1];
            double[] values = (double[]) arguments[2];
            int count = (int) arguments[3];
            try {
                for (int i = 0; i < count; i++) {
                    if (isMemoryView) {
                        interop.invokeMember(value, "__setitem__", from + i, values[i]);
                    } else {
                        interop.writeArrayElement(value, from + i, values[i]);
                    }
                }
            } catch (InteropException e) {
                throw failure(array);
            }
            LoopNode.reportLoopCount(this, count);
            return array;
        }
    }

    private static final class WriteBuffer extends InteropRoot {
        private static final ByteOrder ORDER = ByteOrder.nativeOrder();

        private final ElementType type;

        WriteBuffer(ElementType type) {
            this.type = type;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            BufferOperand array = (BufferOperand) arguments[0];
            Object buffer = array.buffer;
            long byteOffset = (long) arguments[1];
            double[] values = (double[]) arguments[2];
            int count = (int) arguments[3];
            try {
                for (int i = 0; i < count; i++) {
                    long offset = byteOffset + (long) i * type.size;
                    if (type == ElementType.DOUBLE) {
                        interop.writeBufferDouble(buffer, ORDER, offset, values[i]);
                    } else {
                        interop.writeBufferFloat(buffer, ORDER, offset, (float) values[i]);
                    }
                }
            } catch (InteropException e) {
                throw failure(array);
            }
            LoopNode.reportLoopCount(this, count);
            return array;
        }
    }
}
