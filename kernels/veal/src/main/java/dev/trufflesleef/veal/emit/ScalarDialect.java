package dev.trufflesleef.veal.emit;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Op;
import dev.trufflesleef.veal.program.Step.Value;

/** Plain Java, one lane at a time. */
final class ScalarDialect extends Dialect {
    ScalarDialect(Format format) {
        super(format);
    }

    @Override
    String type(Op.Type type) {
        return switch (type) {
            case REAL -> primitive();
            case BITS -> format.choose("long", "int");
            case MASK -> "boolean";
        };
    }

    @Override
    String pattern(Value value) {
        return switch (value.op()) {
            case ADD, BITS_ADD -> "(%s + %s)";
            case SUBTRACT -> "(%s - %s)";
            case MULTIPLY -> "(%s * %s)";
            case DIVIDE -> "(%s / %s)";
            case FMA -> "Math.fma(%s, %s, %s)";
            case NEGATE -> "(-%s)";
            case ABS -> "Math.abs(%s)";
            case SQRT -> format.choose("Math.sqrt(%s)", "((float) Math.sqrt(%s))");
            case BLEND, BITS_BLEND -> "(%3$s ? %2$s : %1$s)";
            case FROM_BITS -> format.choose("Double.longBitsToDouble(%s)", "Float.intBitsToFloat(%s)");
            case TO_BITS -> format.choose("Double.doubleToRawLongBits(%s)", "Float.floatToRawIntBits(%s)");
            case BITS_AND -> "(%s & %s)";
            case BITS_OR -> "(%s | %s)";
            case BITS_XOR -> "(%s ^ %s)";
            case SHIFT_LEFT -> "(%s << " + value.immediate() + ")";
            case SHIFT_RIGHT -> "(%s >>> " + value.immediate() + ")";
            case SHIFT_LEFT_BY_LANE -> "(%s << %s)";
            case SHIFT_RIGHT_BY_LANE -> "(%s >>> %s)";
            case TABLE_ENTRY -> format.choose("TABLE[(int) %s + ", "TABLE[%s + ") + value.immediate() + "]";
            case LESS -> "(%s < %s)";
            case LESS_OR_EQUAL -> "(%s <= %s)";
            case EQUAL, BITS_EQUAL -> "(%s == %s)";
            case AND -> "(%s && %s)";
            case OR -> "(%s || %s)";
            case NOT -> "(!%s)";
            case ARGUMENT, CONSTANT, BITS_CONSTANT, MASK_CONSTANT, VARIABLE ->
                throw new IllegalArgumentException(value.op().name());
        };
    }

    @Override
    String constant(Value value) {
        return literal(value);
    }

    @Override
    String any(String mask, boolean isSet) {
        return isSet ? mask : "!" + mask;
    }

    @Override
    String merge(String common, String rare, String mask, boolean isSet) {
        return rare;
    }

    @Override
    String beginIteration(String state) {
        return "";
    }
}
