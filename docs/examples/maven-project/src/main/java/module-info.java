/** An application that embeds GraalJS. */
module com.example.waves {
    requires dev.trufflesleef.truffle;
}
