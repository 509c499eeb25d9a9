package dev.trufflesleef.call;

/** What a callable value stands for. Call sites tell functions apart by its identity. */
interface Definition {
    Computation computation();
}
