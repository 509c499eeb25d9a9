// Tells Java what interop does not about JavaScript's arrays: see Layout.java. It asks the intrinsic getters, which no
// property of an array can deceive. The syntax is that of ECMAScript 5.
(function (globals) {
  'use strict';

  var ArrayBuffer = globals.ArrayBuffer, Float32Array = globals.Float32Array, Float64Array = globals.Float64Array;
  var isArray = globals.Array.isArray, getOwnPropertyDescriptor = globals.getOwnPropertyDescriptor;
  var getPrototypeOf = globals.Object.getPrototypeOf, isExtensible = globals.Object.isExtensible;

  function getter(owner, key) {
    var property = getOwnPropertyDescriptor(owner, key), parent = getPrototypeOf(owner);
    if (!property && parent) {
      return getter(parent, key);
    }
    return function (receiver) {
      return property && property.get.call(receiver);
    };
  }

  // ECMAScript 5 has no symbols, and there an object cannot choose the name of its class.
  function classOf(value) {
    var name = {}.toString.call(value).slice('[object '.length, -1);
    return name !== 'Array' && name.slice(-'Array'.length) === 'Array' && name;
  }

  var typedArray = Float64Array.prototype;
  var typeOf = globals.Symbol ? getter(typedArray, globals.Symbol.toStringTag) : classOf;
  var bufferOf = getter(typedArray, 'buffer');
  var offsetOf = getter(typedArray, 'byteOffset');
  var lengthOf = getter(typedArray, 'length');
  var setElements = typedArray.set;
  var isDetached = getter(ArrayBuffer.prototype, 'detached');

  // From the buffer of each sleef.array to the Java array behind it. ECMAScript 5 has no weak maps.
  var stores = globals.WeakMap && new globals.WeakMap();

  function describeTyped(array) {
    var buffer = bufferOf(array);
    if (lengthOf(array) === 0 && buffer instanceof ArrayBuffer && isDetached(buffer)) {
      return ['DETACHED', 'is a view of a detached ArrayBuffer'];
    }
    var start = offsetOf(array), owner = (stores && stores.get(buffer)) || buffer;
    return ['BUFFER', buffer, typeOf(array), lengthOf(array), start, owner, start, 'YES'];
  }

  function writability(array) {
    var answer = 'YES';
    for (var i = 0; i < array.length; i++) {
      var element = getOwnPropertyDescriptor(array, i);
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

  function describe(value, isOutput, hasElements, hasOnlyPlainElements) {
    if (typeOf(value)) {
      return describeTyped(value);
    }
    if (!isArray(value)) {
      return false;
    }
    var writable = !isOutput || (hasOnlyPlainElements && isExtensible(value)) ? 'YES' : writability(value);
    if (!hasElements) {
      return describeProxy(value, writable);
    }
    return ['ELEMENTS', value, false, value.length, 0, value, 0, writable];
  }

  function wrap(store) {
    var buffer = new ArrayBuffer(store);
    if (stores) {
      stores.set(buffer, store);
    }
    return new Float64Array(buffer);
  }

  // See Staging.java. Interop reads a typed array in bulk by itself.
  function stage(store) {
    var buffer = new ArrayBuffer(store);
    function move(array, from, count) {
      var Type = typeOf(array) === 'Float32Array' ? Float32Array : Float64Array;
      setElements.call(array, new Type(buffer, 0, count), from);
      return true;
    }
    return [store, move];
  }

  return [describe, wrap, stage];
});
