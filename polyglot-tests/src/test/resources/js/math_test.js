(function (harness) {
  'use strict';

  const { test, check, same, throws } = harness;

  const unary = ('acos acosh asin asinh atan atanh cbrt cos cosh exp expm1 log log10 log1p log2 sin sinh tan tanh'
    .split(' '));
  const binary = ['atan2', 'hypot', 'pow'];
  const replaced = [...unary, ...binary];
  const properties = () => Reflect.ownKeys(Math).map((key) => [key, Object.getOwnPropertyDescriptor(Math, key)]);
  const flat = (list) => list.map(([key, p]) => [key, p.value, p.writable, p.enumerable, p.configurable]);

  function stockProperties() {
    sleef.uninstall();
    const stock = properties();
    sleef.install();
    return stock;
  }

  test('computes by our kernels', () => {
    for (let x = 0.05; x < 9; x += 0.173) {
      unary.forEach((name) => same(Math[name](x), sleef[name](x)));
      binary.forEach((name) => same(Math[name](x, 1.7), sleef[name](x, 1.7)));
    }
  });

  test('common powers are single operations, and powers of ten their literals', () => {
    for (let i = 1; i < 20000; i++) {
      const x = i * 0.001;
      same([2, 1, -1, 0.5].map((y) => Math.pow(x, y)), [x * x, x, 1 / x, Math.sqrt(x)]);
    }
    same([Math.pow(-0, 0.5), Math.pow(-Infinity, 0.5), Math.pow(-0, -1)], [0, Infinity, -Infinity]);
    for (let k = -323; k <= 308; k++) {
      same([Math.pow(10, k), sleef.exp10(k)], [Number(`1e${k}`), Number(`1e${k}`)]);
    }
  });

  test('replaces the inexact functions and nothing else', () => {
    const changed = stockProperties().filter(([key, property]) => Math[key] !== property.value);
    same(changed.map(([key]) => key).sort(), replaced.toSorted());
  });

  test('keeps names, lengths, attributes and order', () => {
    const shape = ([key, p]) => [key, p.value.name, p.value.length, p.writable, p.enumerable, p.configurable];
    same(properties().map(shape), stockProperties().map(shape));
    for (const name of replaced) {
      same(Reflect.ownKeys(Math[name]), ['length', 'name']);
      same(Object.getPrototypeOf(Math[name]), Function.prototype);
      check(String(Math[name]).includes('[native code]'), `${name} shows its source`);
      throws(TypeError, '', () => new Math[name](1));
    }
    check(!Object.keys(globalThis).includes('sleef'), 'the global is enumerable');
  });

  test('install and uninstall are idempotent, and uninstall restores what was there', () => {
    const ours = Math.sin;
    sleef.uninstall();
    const stock = properties();
    Object.defineProperty(Math, 'cos', { value: () => 7, writable: false });
    delete Math.tanh;
    const patched = properties();
    sleef.install();
    sleef.install();
    same(Math.sin, ours);
    sleef.uninstall();
    sleef.uninstall();
    same(flat(properties()), flat(patched));
    // Defining them again in order puts tanh back in its place.
    for (const [key, property] of stock.filter(([, p]) => p.configurable)) {
      delete Math[key];
      Object.defineProperty(Math, key, property);
    }
    sleef.install();
  });

  test('gives NaN outside the domain and Infinity on overflow and at poles', () => {
    same([Math.acos(2), Math.asin(-2), Math.acosh(0), Math.atanh(2), Math.log(-1)], Array(5).fill(NaN));
    same([Math.sin(Infinity), Math.cos(-Infinity), Math.tan(Infinity), Math.pow(-1, 0.5)], Array(4).fill(NaN));
    same([Math.exp(1000), Math.cosh(1000), Math.atanh(1), Math.pow(0, -2)], Array(4).fill(Infinity));
    same([Math.log(0), Math.atanh(-1), Math.log1p(-1), Math.pow(-0, -3)], Array(4).fill(-Infinity));
    same([Math.sqrt(-0), Math.sin(-0), Math.expm1(-0), Math.atan2(-0, 1)], Array(4).fill(-0));
  });

  test('pow departs from C where the base is 1 or -1', () => {
    for (const y of [NaN, Infinity, -Infinity]) {
      same([Math.pow(1, y), Math.pow(-1, y)], [NaN, NaN]);
    }
    same([Math.pow(NaN, 0), Math.pow(1, 1e308), Math.pow(-1, 3)], [1, 1, -1]);
  });

  test('gives exact results exactly', () => {
    same([Math.pow(10, 308), Math.pow(2, -1074), Math.log10(1000), Math.cbrt(27)], [1e308, 5e-324, 3, 3]);
    same(Math.log2(2 ** 29), 29);
  });

  test('coerces as unary plus does', () => {
    same([Math.exp('1'), Math.exp(true), Math.exp([1]), Math.exp(new Date(1))], Array(4).fill(Math.exp(1)));
    same([Math.cos(null), Math.cos(undefined), Math.cos(), Math.pow(2), Math.atan2(1)], [1, NaN, NaN, NaN, NaN]);
    same(Math.sin([1, 2]), NaN);
    for (const name of replaced) {
      throws(TypeError, 'BigInt', () => Math[name](1n, 1));
      throws(TypeError, 'Symbol', () => Math[name](Symbol('s'), 1));
    }
  });

  test('coerces each argument once, left to right, and ignores extra ones', () => {
    for (const name of replaced) {
      const seen = [];
      Math[name](...[0, 1, 2].map((i) => ({ valueOf: () => seen.push(i) && NaN })));
      same(seen, [0, 1, 2].slice(0, name === 'hypot' ? 3 : Math[name].length));
    }
    same([1, 2].map(Math.sin), [Math.sin(1), Math.sin(2)]);
  });

  test('hypot takes any number of arguments', () => {
    same([Math.hypot(), Math.hypot(-3), Math.hypot(-0), Math.hypot(-0, -0, -0)], [0, 3, 0, 0]);
    same([Math.hypot(2, 3, 6), Math.hypot(3, 4, 12), Math.hypot(...Array(10000).fill(0.1))], [7, 13, 10]);
    for (const scale of [2 ** 1020, 2 ** -1074]) {
      same(Math.hypot(2 * scale, 3 * scale, 6 * scale), 7 * scale);
    }
    same([Math.hypot(NaN, -Infinity), Math.hypot(NaN, 1, -Infinity), Math.hypot(1.5e308, 1.5e308, 0)],
      Array(3).fill(Infinity));
    same([Math.hypot(1, NaN, 2), Math.hypot(0, 0, NaN)], [NaN, NaN]);
    throws(TypeError, 'BigInt', () => Math.hypot(Infinity, 1, 1n));
  });
});
