// Makes the global `sleef`. Java checks the arguments and computes; the hooks here supply JavaScript's arrays and errors.
(function (builtins, createMath) {
  'use strict';

  const [connect, lookup, compile, allocate, describe, loadVectorize] = builtins;

  // Taken now, so that a script which rebinds them later cannot break us.
  const { Array, ArrayBuffer, Float32Array, Float64Array, Object, RangeError, SyntaxError, TypeError } = globalThis;
  const { isView } = ArrayBuffer;
  const setElements = Function.prototype.call.bind(Float64Array.prototype.set);
  const errors = { __proto__: null, value: RangeError, syntax: SyntaxError };

  // From the buffer of each sleef.array to the Java array behind it.
  const stores = new WeakMap();

  const hooks = {
    newArray(like, length, isTyped, isFloat) {
      if (isTyped) {
        return isFloat ? new Float32Array(length) : new Float64Array(length);
      }
      return new Array(length).fill(NaN);
    },
    tuple: (...values) => values,
    storage: (buffer) => stores.get(buffer) ?? false,
    store(target, from, source, count, isFloat) {
      if (!isView(target)) {
        return false;
      }
      const buffer = new ArrayBuffer(source);
      setElements(target, isFloat ? new Float32Array(buffer, 0, count) : new Float64Array(buffer, 0, count), from);
      return true;
    },
    fail(kind, message) {
      throw new (errors[kind] ?? TypeError)(message);
    },
  };

  const functions = {};
  const fast = {};
  for (const name of connect(new Map(Object.entries(hooks))).split(' ')) {
    functions[name] = lookup(name, false);
    fast[name] = lookup(name, true);
  }
  const math = createMath(functions);
  let vectorize = null;

  const sleef = {
    ...functions,
    fast,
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
        vectorize = create(vectorizer, { ...functions, fast });
      }
      return vectorize(f, names);
    },
    array(length) {
      const store = allocate(length);
      const buffer = new ArrayBuffer(store);
      stores.set(buffer, store);
      return new Float64Array(buffer);
    },
    info() {
      const [version, backend, lanes, floatLanes, fma, truffleCompiles, advice] = describe();
      return { version, backend, lanes, floatLanes, fma, truffleCompiles, advice: [...advice] };
    },
  };
  Object.defineProperty(globalThis, 'sleef', { value: sleef, writable: true, configurable: true });
  return math.install;
});
