// The globals and the built-in functions that a vectorized function may use.
(function (values, isOurs, functions) {
  'use strict';

  const GLOBALS = new Map(Object.entries({
    Math, Number, Array, Boolean, Infinity, NaN, undefined, isNaN, isFinite, sleef: functions,
  }));
  const EXACT = ['abs', 'ceil', 'floor', 'fround', 'round', 'sign', 'sqrt', 'trunc', 'min', 'max', 'clz32', 'imul'];
  const INEXACT = ['acos', 'acosh', 'asin', 'asinh', 'atan', 'atan2', 'atanh', 'cbrt', 'cos', 'cosh', 'exp', 'expm1',
    'hypot', 'log', 'log10', 'log1p', 'log2', 'pow', 'sin', 'sinh', 'tan', 'tanh'];
  const VARIADIC = ['min', 'max', 'hypot'];
  const { map, forEach, reduce, reduceRight, slice, concat, at, toReversed } = Array.prototype;

  // These never look at an element, and change nothing.
  const ON_ARRAYS = new Set([map, forEach, reduce, reduceRight, slice, concat, at, toReversed, Array.from, Array.of,
    ...['forEach', 'reduce', 'reduceRight', 'at'].map((name) => Float64Array.prototype[name])]);

  const predicate = (name) => ([x]) => values.apply(name, [x], 'boolean');
  const ofNumbers = (name) => ([x]) => values.typeOf(x) === 'number' && values.apply(name, [x], 'boolean');
  const CONVERSIONS = new Map([
    [Number, ([x]) => values.unary('+', x)],
    [Boolean, ([x]) => values.truth(x)],
    [isNaN, predicate('isNaN')],
    [isFinite, predicate('isFinite')],
    [Number.isNaN, ofNumbers('isNaN')],
    [Number.isFinite, ofNumbers('isFinite')],
    [Number.isInteger, ofNumbers('isInteger')],
  ]);

  const isNative = (f) => /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(f));

  // A stock function that was taken before Math was replaced counts too.
  function nameInMath(f) {
    const { name } = f;
    const isKnown = EXACT.includes(name) || INEXACT.includes(name) || name === 'random';
    return isKnown && (Math[name] === f || (isNative(f) && Object.prototype.hasOwnProperty.call(f, 'name'))) ? name : null;
  }

  function callMath(f, name, given) {
    if (name === 'random') {
      values.refuse('Math.random() gives another number each time; pass random numbers as an argument');
    }
    const inputs = VARIADIC.includes(name) ? given : Array.from({ length: f.length }, (_, i) => given[i]);
    if (inputs.some(values.isLane)) {
      return values.apply(`Math.${name}`, inputs);
    }
    // Constants must give our bits too, also where Math is not replaced.
    const numbers = inputs.map((input) => +values.known(input));
    const isExact = EXACT.includes(name) || inputs.length === 0;
    return isExact ? f(...numbers) : values.ask('evaluate', `Math.${name}`, ...numbers);
  }

  function callOurs(f, inputs) {
    if (!inputs.some(values.isLane) && inputs.every(values.isScalar)) {
      return f(...inputs);
    }
    const handles = values.ask('inline', f, ...inputs.map((input) => values.handle(input)));
    return typeof handles === 'number' ? values.lane(handles) : [...handles].map((handle) => values.lane(handle));
  }

  return {
    GLOBALS,

    // Null unless it is a function of Math with a fixed number of them.
    parameterNames(f) {
      const name = nameInMath(f);
      return name && !VARIADIC.includes(name) ? ['x', 'y'].slice(0, f.length) : null;
    },

    // What calls a function that has no source to interpret, or null. `call` is the interpreter's.
    find(f, call) {
      if (isOurs(f)) {
        return (_, inputs) => callOurs(f, inputs);
      }
      const name = nameInMath(f);
      if (name) {
        return (_, inputs) => callMath(f, name, inputs);
      }
      if (CONVERSIONS.has(f)) {
        return (_, inputs) => (values.isLane(values.known(inputs[0])) ? CONVERSIONS.get(f)(inputs) : f(...inputs));
      }
      if (ON_ARRAYS.has(f)) {
        const interpreted = (g) => (typeof g === 'function' ? (...inputs) => call(g, undefined, inputs) : g);
        return (receiver, inputs) => f.apply(receiver, inputs.map(interpreted));
      }
      if (isNative(f)) {
        values.refuse(`the built-in or bound function ${f.name} has no vector form; use Math, sleef and functions of `
          + 'your own, and build an array with a literal or map');
      }
      return null;
    },
  };
});
