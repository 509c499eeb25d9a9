// ECMAScript's rules for the inexact functions of Math. The C99 functions of one tier are this script's parameters.
// Methods are not constructors. Each is written out, so that it has its own call site and inlines one kernel.
// Publication.java tells why this is the head of a class. But for the methods, it holds ECMAScript 5.
/* global acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, cos, cosh, exp, expm1, hypot, log, log10, log1p, log2 */
/* global pow, sin, sinh, tan, tanh, loadNorm, publish */
/* exported Unfinished */
var norm;

class Unfinished extends (publish({
  acos(x) { return acos(+x); },
  acosh(x) { return acosh(+x); },
  asin(x) { return asin(+x); },
  asinh(x) { return asinh(+x); },
  atan(x) { return atan(+x); },
  atanh(x) { return atanh(+x); },
  cbrt(x) { return cbrt(+x); },
  cos(x) { return cos(+x); },
  cosh(x) { return cosh(+x); },
  exp(x) { return exp(+x); },
  expm1(x) { return expm1(+x); },
  log(x) { return log(+x); },
  log10(x) { return log10(+x); },
  log1p(x) { return log1p(+x); },
  log2(x) { return log2(+x); },
  sin(x) { return sin(+x); },
  sinh(x) { return sinh(+x); },
  tan(x) { return tan(+x); },
  tanh(x) { return tanh(+x); },
  atan2(y, x) { return atan2(+y, +x); },
  pow(x, y) {
    // C gives 1 for a base of 1 or -1 also where the exponent is not finite.
    return (x = +x, y = +y, y * 0 !== 0 && x * x === 1 ? NaN : pow(x, y));
  },
  hypot(x, y) {
    return arguments.length === 2 ? hypot(+x, +y) : (norm || (norm = loadNorm()))(arguments);
  },
})) {}
