// Math.hypot of any number of arguments but two: the root of a sum of squares that is kept in two doubles, after an
// exact scaling that rules out overflow. The syntax is that of ECMAScript 5.
(function (globals, fma, ilogb, ldexp) {
  'use strict';

  var abs = globals.Math.abs, max = globals.Math.max, sqrt = globals.Math.sqrt;

  function norm(values) {
    var largest = 0, i;
    for (i = 0; i < values.length; i++) {
      if (abs(values[i]) === Infinity) {
        return Infinity;
      }
      largest = max(largest, abs(values[i]));
    }
    if (!(largest > 0)) {
      return largest;
    }
    var exponent = ilogb(largest), sum = 0, error = 0;
    for (i = 0; i < values.length; i++) {
      var x = ldexp(values[i], -exponent);
      var square = x * x;
      var total = sum + square;
      var added = total - sum;
      error += fma(x, x, -square) + (sum - (total - added) + (square - added));
      sum = total;
    }
    var root = sqrt(sum);
    return ldexp(root + (fma(-root, root, sum) + error) / (2 * root), exponent);
  }

  return function hypot(given) {
    var values = [];
    for (var i = 0; i < given.length; i++) {
      values[i] = +given[i];
    }
    return norm(values);
  };
});
