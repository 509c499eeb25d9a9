package dev.trufflesleef.veal.emit;

import dev.trufflesleef.veal.program.Format;
import dev.trufflesleef.veal.program.Op;
import dev.trufflesleef.veal.program.Step.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/** The Vector API. */
final class VectorDialect extends Dialect {
    private final Map<String, String> constants = new LinkedHashMap<>();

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
            case ARGUMENT, CONSTANT, BITS_CONSTANT, VARIABLE, TABLE_ENTRY ->
                throw new IllegalArgumentException(value.op().name());
        };
    }

    @Override
    String constant(Value value) {
        Op.Type type = value.op().type();
        if (System.getProperty("bc") != null) return type(type) + ".broadcast(" + species(type) + ", " + literal(value) + ")";
        return constant("C" + value.id(), type, literal(value));
    }

    @Override
    String any(String mask, boolean isSet) {
        return isSet ? mask + ".anyTrue()" : "!" + mask + ".allTrue()";
    }

    @Override
    String merge(String common, String rare, String mask, boolean isSet) {
        return "%s.blend(%s, %s)".formatted(isSet ? common : rare, isSet ? rare : common, mask);
    }

    /** The name of a static field that holds the literal in every lane. */
    String constant(String name, Op.Type type, String literal) {
        constants.put(
                name,
                "private static final %1$s %2$s = %1$s.broadcast(%3$s, %4$s);"
                        .formatted(type(type), name, species(type), literal));
        return name;
    }

    /** The fields for the constants used so far. */
    String constantFields() {
        return String.join("\n", constants.values());
    }
}
