/**
 * The only code that uses GraalPy's internals. It is optional: whoever calls it must expect a {@link LinkageError}.
 */
package dev.trufflesleef.guest.python.builtins;
