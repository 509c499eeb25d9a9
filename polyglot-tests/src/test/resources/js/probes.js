// What the Java tests do in this guest.
({
  doubles: (values) => Float64Array.from(values),
  floats: (values) => Float32Array.from(values),
  integers: (values) => Int32Array.from(values),
  list: (values) => Array.from(values),
  zeros: (length) => new Float64Array(length),
  inPlace: (length) => sleef.array(length),
  view: (array, from, to) => array.subarray(from, to),
  values: (array) => Array.from(array),
  kind: (array) => array.constructor.name,
  call: (name, ...operands) => sleef[name](...operands),
  callFast: (name, ...operands) => sleef.fast[name](...operands),
  fill: (xs, out) => sleef.pow(xs, 0.3, out),
  keep: (value) => Object.assign(globalThis, { kept: value }),
  isReplaced: () => Math.pow(10, 308) === 1e308,
  uninstall: () => sleef.uninstall(),
  mixture: (x) => Math.sin(x) * Math.exp(-x / 50) + Math.log(1 + x) / Math.cosh(x / 99) + Math.atan2(x, 3),
});
