package dev.trufflesleef.veal.emit;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Op;
import dev.trufflesleef.veal.program.Step.Value;

/** The Vector API. */
final class VectorDialect extends Dialect {
    VectorDialect(Format format) {
        super(format);
    }

    @Override
    String type(Op.Type type) {
        return switch (type) {
            case REAL -> boxed() + "Vector";
            case BITS -> format.choose("LongVector", "IntVector");
            case MASK -> "VectorMask<" + boxed() + ">";
        };
    }

    String species(Op.Type type) {
        return type == Op.Type.BITS ? format.choose("LONGS", "INTS") : format.choose("DOUBLES", "FLOATS");
    }

    @Override
    String pattern(Value value) {
        return switch (value.op()) {
            case ADD, BITS_ADD -> "%s.lanewise(ADD, %s)";
            case SUBTRACT -> "%s.lanewise(SUB, %s)";
            case MULTIPLY -> "%s.lanewise(MUL, %s)";
            case DIVIDE -> "%s.lanewise(DIV, %s)";
            case FMA -> "%s.lanewise(FMA, %s, %s)";
            case NEGATE -> "%s.lanewise(NEG)";
            case ABS -> "%s.lanewise(ABS)";
            case SQRT -> "%s.lanewise(SQRT)";
            case BLEND -> "%s.blend(%s, %s)";
            case BITS_BLEND -> "%s.blend(%s, %s.cast(" + species(Op.Type.BITS) + "))";
            case FROM_BITS -> format.choose("%s.reinterpretAsDoubles()", "%s.reinterpretAsFloats()");
            case TO_BITS -> format.choose("%s.reinterpretAsLongs()", "%s.reinterpretAsInts()");
            case BITS_AND -> "%s.lanewise(AND, %s)";
            case BITS_OR -> "%s.lanewise(OR, %s)";
            case BITS_XOR -> "%s.lanewise(XOR, %s)";
            case SHIFT_LEFT -> "%s.lanewise(LSHL, " + value.immediate() + ")";
            case SHIFT_RIGHT -> "%s.lanewise(LSHR, " + value.immediate() + ")";
            case SHIFT_LEFT_BY_LANE -> "%s.lanewise(LSHL, %s)";
            case SHIFT_RIGHT_BY_LANE -> "%s.lanewise(LSHR, %s)";
            case LESS -> "%s.compare(LT, %s)";
            case LESS_OR_EQUAL -> "%s.compare(LE, %s)";
            case EQUAL -> "%s.compare(EQ, %s)";
            case BITS_EQUAL -> "%s.compare(EQ, %s).cast(" + species(Op.Type.MASK) + ")";
            case AND -> "%s.and(%s)";
            case OR -> "%s.or(%s)";
            case NOT -> "%s.not()";
            case ARGUMENT, CONSTANT, BITS_CONSTANT, MASK_CONSTANT, VARIABLE, TABLE_ENTRY ->
                throw new IllegalArgumentException(value.op().name());
        };
    }

    @Override
    String constant(Value value) {
        return broadcast(value.op().type(), literal(value));
    }

    @Override
    String any(String mask, boolean isSet) {
        return isSet ? mask + ".anyTrue()" : "!" + mask + ".allTrue()";
    }

    @Override
    String merge(String common, String rare, String mask, boolean isSet) {
        return "%s.blend(%s, %s)".formatted(isSet ? common : rare, isSet ? rare : common, mask);
    }

    /** Partial evaluation forgets the exact class of a loop variable, and would not inline the calls on it. */
    @Override
    String beginIteration(String state) {
        return "%1$s = (%2$s) %3$s.vectorType().cast(%1$s);"
                .formatted(state, type(Op.Type.REAL), species(Op.Type.REAL));
    }

    /** Written at each use. From a static field, C1 would inline every call on it and run out of registers. */
    String broadcast(Op.Type type, String literal) {
        return type(type) + ".broadcast(" + species(type) + ", " + literal + ")";
    }
}
