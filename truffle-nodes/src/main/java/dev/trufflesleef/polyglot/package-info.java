/** Gives the JavaScript, Python and Ruby of a polyglot context our math functions. */
package dev.trufflesleef.polyglot;
