package dev.trufflesleef.guest.python;

import com.oracle.truffle.api.object.DynamicObject;
import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.api.object.Property;
import com.oracle.truffle.api.object.Shape;
import java.util.List;

/**
 * Makes the attributes of a Python module constants to the compiler again. An assignment ends for good the assumption
 * that belongs to the attribute's place in the layout, and a read of {@code math.sin} then costs several sines.
 * Removing the key does not help, as that moves the attributes after it and so ends their assumptions.
 */
final class ModuleLayout {
    private static final String GENERATION = "sleef layout";

    private record Attribute(Property property, Object value) {}

    private ModuleLayout() {}

    /** Moves the attributes, with their values and in their order, to new places. The caller holds the GIL. */
    static boolean renew(Object object) {
        if (!(object instanceof DynamicObject module)
                || module.getShape().isShared()
                || !module.getShape().getRoot().getPropertyListInternal(true).stream()
                        .allMatch(property -> property.getLocation().isConstant())) {
            return false;
        }
        DynamicObjectLibrary library = DynamicObjectLibrary.getUncached();
        Shape old = module.getShape();
        List<Attribute> attributes = old.getPropertyListInternal(true).stream()
                .filter(property -> !(property.getKey() instanceof HiddenKey key && GENERATION.equals(key.getName())))
                .map(property -> new Attribute(property, library.getOrDefault(module, property.getKey(), null)))
                .toList();
        // A site whose assumption ends starts afresh. One that only meets another layout gives up on constants.
        attributes.forEach(attribute -> put(module, attribute));
        library.resetShape(module, old.getRoot());
        // Shapes with the same keys share their places, so a key that is new leads to new ones.
        library.put(module, new HiddenKey(GENERATION), true);
        attributes.forEach(attribute -> put(module, attribute));
        library.setDynamicType(module, old.getDynamicType());
        library.setShapeFlags(module, old.getFlags());
        return true;
    }

    private static void put(DynamicObject module, Attribute attribute) {
        Property property = attribute.property;
        if (property.getLocation().isConstant()) {
            DynamicObjectLibrary.getUncached()
                    .putConstant(module, property.getKey(), attribute.value, property.getFlags());
        } else {
            DynamicObjectLibrary.getUncached()
                    .putWithFlags(module, property.getKey(), attribute.value, property.getFlags());
        }
    }
}
