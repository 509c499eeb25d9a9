// Makes the global `sleef`. Java checks the arguments and computes; the hooks here supply JavaScript's arrays and errors.
(function (builtins, createMath) {
  'use strict';

  const [connect, lookup, compile, allocate, describe, loadVectorize, reducer, threads, , checkTier, follow] = builtins;

  // Taken now, so that a script which rebinds them later cannot break us.
  const { Array, Float32Array, Float64Array, Object, RangeError, SyntaxError, TypeError } = globalThis;
  const errors = { __proto__: null, value: RangeError, memory: RangeError, syntax: SyntaxError };

  const hooks = {
    newArray(like, length, isTyped, isFloat) {
      if (isTyped) {
        return isFloat ? new Float32Array(length) : new Float64Array(length);
      }
      return new Array(length).fill(NaN);
    },
    tuple: (...values) => values,
    fail(kind, message) {
      throw new (errors[kind] ?? TypeError)(message);
    },
  };

  const functions = {};
  const fast = {};
  const precise = {};
  for (const name of connect(new Map(Object.entries(hooks))).split(' ')) {
    functions[name] = lookup(name, 'default');
    fast[name] = lookup(name, 'fast');
    precise[name] = lookup(name, 'precise');
  }
  const math = createMath({ default: functions, fast, precise }, checkTier, follow);
  let vectorize = null;

  const sleef = {
    ...functions,
    fast,
    precise,
    install: math.install,
    uninstall: math.uninstall,
    compile(source) {
      const [value, warnings] = compile(source);
      for (const warning of warnings) {
        globalThis.console?.warn(`sleef.compile: ${warning}`);
      }
      return value;
    },
    vectorize(f, names) {
      if (vectorize === null) {
        const [create, vectorizer] = loadVectorize();
        vectorize = create(vectorizer, { ...functions, fast, precise });
      }
      return vectorize(f, names);
    },
    array: (length) => allocate(length),
    sum: reducer('sum'),
    min: reducer('min'),
    max: reducer('max'),
    threads: (count) => threads(count),
    info() {
      const [version, backend, lanes, floatLanes, fma, truffleCompiles, advice] = describe();
      return { version, backend, lanes, floatLanes, fma, truffleCompiles, advice: [...advice] };
    },
  };
  Object.defineProperty(globalThis, 'sleef', { value: sleef, writable: true, configurable: true });
  return math.install;
});
