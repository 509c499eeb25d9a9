// What our other scripts need of the globals, taken at install so that a script which rebinds one cannot break them.
// Publication.java tells why this is the head of a class. What it holds has the syntax of ECMAScript 5.
/* global publish */
/* exported Unfinished */
class Unfinished extends (publish({
  global: this,
  Array: this.Array,
  ArrayBuffer: this.ArrayBuffer,
  Float32Array: this.Float32Array,
  Float64Array: this.Float64Array,
  Math: this.Math,
  Object: this.Object,
  RangeError: this.RangeError,
  Symbol: this.Symbol,
  SyntaxError: this.SyntaxError,
  TypeError: this.TypeError,
  WeakMap: this.WeakMap,
  defineProperty: this.Object.defineProperty,
  getOwnPropertyDescriptor: this.Object.getOwnPropertyDescriptor,

  // Property descriptors for Realm.java to fill in.
  data: { __proto__: null, value: null, writable: true, configurable: true },
  accessor: { __proto__: null, get: null, set: null, configurable: true },
})) {}
