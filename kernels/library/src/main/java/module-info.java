/** The C99 math functions in pure Java. They use SIMD where the JVM has {@code jdk.incubator.vector}. */
module dev.trufflesleef {
    requires jdk.management;
    requires static jdk.incubator.vector;

    exports dev.trufflesleef;
    exports dev.trufflesleef.abi;
    exports dev.trufflesleef.kernel to
            dev.trufflesleef.truffle;
}
