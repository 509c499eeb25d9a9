/** The {@code sleef} Truffle language, and its nodes for other languages. */
module dev.trufflesleef.truffle {
    requires transitive dev.trufflesleef;
    requires transitive org.graalvm.polyglot;
    requires transitive org.graalvm.truffle;
    requires static jdk.incubator.vector;

    exports dev.trufflesleef.polyglot;
    exports dev.trufflesleef.truffle;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            dev.trufflesleef.language.SleefLanguageProvider,
            dev.trufflesleef.guest.RuntimeLanguageProvider;
    provides com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider with
            dev.trufflesleef.guest.InstallationInstrumentProvider;
}
