package dev.trufflesleef.nodes.array;

import com.oracle.truffle.api.CompilerDirectives;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorSpecies;

/** Vectors of one species, {@code Double} or {@code Float}, behind one set of methods. */
final class Lanes<E> {
    private final VectorSpecies<E> species;
    private final Class<? extends Vector<E>> vectorType;
    private final boolean isDouble;
    private final int length;

    Lanes(VectorSpecies<E> species) {
        this.species = species;
        this.vectorType = species.vectorType();
        this.isDouble = species.elementType() == double.class;
        this.length = species.length();
    }

    int length() {
        return length;
    }

    /** Partial evaluation inlines a vector's methods only if it knows the exact class, which an array forgets. */
    Vector<E> exact(Object vector) {
        return CompilerDirectives.castExact(vector, vectorType);
    }

    /** Checks an array's type, so that a loop need not. */
    Object typed(Object array) {
        return isDouble
                ? CompilerDirectives.castExact(array, double[].class)
                : CompilerDirectives.castExact(array, float[].class);
    }

    Vector<E> load(Object array, int offset) {
        return species.fromArray(array, offset);
    }

    void store(Vector<E> vector, Object array, int offset) {
        if (isDouble) {
            ((DoubleVector) vector).intoArray((double[]) array, offset);
        } else {
            ((FloatVector) vector).intoArray((float[]) array, offset);
        }
    }

    Vector<E> broadcast(double value) {
        Vector<E> zero = species.zero();
        return exact(isDouble ? ((DoubleVector) zero).broadcast(value) : ((FloatVector) zero).broadcast((float) value));
    }

    Object newArray() {
        return isDouble ? new double[length] : new float[length];
    }
}
