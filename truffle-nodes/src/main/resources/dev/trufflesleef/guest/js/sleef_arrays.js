// Tells Java what interop does not about JavaScript's arrays: see Layout.java. It asks only the intrinsic getters,
// which no property of an array can deceive.
(function () {
  'use strict';

  const { ArrayBuffer, Float64Array } = globalThis;
  const { isArray } = Array;
  const { getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Object;

  function getter(owner, key) {
    const property = getOwnPropertyDescriptor(owner, key);
    return (receiver) => property && property.get.call(receiver);
  }

  const typedArray = getPrototypeOf(Float64Array.prototype);
  const typeOf = getter(typedArray, Symbol.toStringTag);
  const bufferOf = getter(typedArray, 'buffer');
  const offsetOf = getter(typedArray, 'byteOffset');
  const lengthOf = getter(typedArray, 'length');
  const isDetached = getter(ArrayBuffer.prototype, 'detached');

  // From the buffer of each sleef.array to the Java array behind it.
  const stores = new WeakMap();

  function describeTyped(array) {
    const buffer = bufferOf(array);
    if (lengthOf(array) === 0 && buffer instanceof ArrayBuffer && isDetached(buffer)) {
      return ['DETACHED', 'is a view of a detached ArrayBuffer'];
    }
    const start = offsetOf(array);
    return ['BUFFER', buffer, typeOf(array), lengthOf(array), start, stores.get(buffer) || buffer, start, 'YES'];
  }

  function writability(array) {
    let answer = 'YES';
    for (let i = 0; i < array.length; i++) {
      const element = getOwnPropertyDescriptor(array, i);
      if (element && element.set) {
        answer = 'MAYBE';
      } else if (element ? !element.writable : !isExtensible(array)) {
        return 'NO';
      }
    }
    return answer;
  }

  // To interop a Proxy has no elements. Its traps may refuse them, or keep them anywhere.
  function describeProxy(proxy, writable) {
    function element(index, value) {
      return arguments.length === 1 ? proxy[index] : (proxy[index] = value);
    }
    return ['FUNCTION', element, false, proxy.length, 0, false, -1, writable === 'NO' ? 'NO' : 'MAYBE'];
  }

  function describe(value, checksWritability, hasElements) {
    if (typeOf(value)) {
      return describeTyped(value);
    }
    if (!isArray(value)) {
      return false;
    }
    const writable = checksWritability ? writability(value) : 'YES';
    if (!hasElements) {
      return describeProxy(value, writable);
    }
    return ['ELEMENTS', value, false, value.length, 0, value, 0, writable];
  }

  function wrap(store) {
    const buffer = new ArrayBuffer(store);
    stores.set(buffer, store);
    return new Float64Array(buffer);
  }

  return [describe, wrap];
})();
