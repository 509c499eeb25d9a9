/**
 * Nodes for authors of Truffle languages: {@link dev.trufflesleef.truffle.SleefScalarNode} for numbers and
 * {@link dev.trufflesleef.truffle.SleefArrayNode} for arrays. They need no {@code sleef} context, and give the same
 * bits as {@link dev.trufflesleef.Sleef} and {@link dev.trufflesleef.SleefFast}.
 */
package dev.trufflesleef.truffle;
