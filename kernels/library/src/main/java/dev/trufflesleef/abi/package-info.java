/** The Vector Function ABI: the standard names of each function's vector variants, and handles that call them. */
package dev.trufflesleef.abi;
