// Uses the library in the syntax of ECMAScript 5, and gives the names of the checks that fail.
/* eslint no-var: off */
(function () {
  'use strict';

  function text(array) {
    return [].join.call(array);
  }

  function thrown(action) {
    try {
      return action();
    } catch (error) {
      return error.name;
    }
  }

  var typed = new Float64Array([1, 4, 9, 16]), stored = sleef.array(2);
  stored[1] = 9;
  var checks = {
    math: Math.pow(10, 308) === 1e308 && isNaN(Math.pow(1, Infinity)) && Math.log(1) === 0,
    hypot: Math.hypot(3, 4) === 5 && Math.hypot(2, 3, 6) === 7,
    arrays: text(sleef.sqrt([4, 9])) === '2,3' && Array.isArray(sleef.sqrt([4, 9])),
    typed: sleef.sqrt(typed) instanceof Float64Array && text(sleef.sqrt(new Int32Array([4]))) === '2',
    views: text(sleef.sqrt(typed.subarray(1, 3), typed.subarray(2, 4))) === '2,3',
    stored: text(sleef.sqrt(stored, stored)) === '0,3',
    several: text(sleef.frexp(8)) === '0.5,4',
    formula: sleef.sum(sleef.compile('(x) => precise.cbrt(x)'), [8, 27]) === 5,
    length: thrown(function () { sleef.sin([1], [1, 2]); }) === 'RangeError',
    frozen: thrown(function () { sleef.sin([1], Object.freeze([1])); }) === 'TypeError',
    syntax: thrown(function () { sleef.compile('1 +'); }) === 'SyntaxError',
    info: Array.isArray(sleef.info().advice) && sleef.threads() === 1,
  };
  sleef.uninstall();
  checks.uninstall = Math.pow(10, 308) !== 1e308;
  sleef.install('precise');
  checks.install = Math.exp(78) === sleef.precise.exp(78) && Math.pow(10, 308) === 1e308;
  return Object.keys(checks).filter(function (name) { return !checks[name]; }).join();
})();
