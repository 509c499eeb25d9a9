/** A tiny language that shows how to embed the nodes. */
module dev.trufflesleef.tiny {
    requires dev.trufflesleef.truffle;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            dev.trufflesleef.tiny.TinyLanguageProvider;
}
