// ECMAScript's rules for the inexact functions of Math, over the C99 functions of each tier.
(function (tiers, checkTier, follow) {
  'use strict';

  const { Math, Object } = globalThis;
  const { abs, max, sqrt } = Math;
  const { isFinite } = Number;

  function replacementsOver(c) {
    const { acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, cos, cosh, exp, expm1, fma, hypot } = c;
    const { ilogb, ldexp, log, log10, log1p, log2, pow, sin, sinh, tan, tanh } = c;

    // The root of a sum of squares that is kept in two doubles, after an exact scaling that rules out overflow.
    function norm(values) {
      let largest = 0;
      for (let i = 0; i < values.length; i++) {
        if (abs(values[i]) === Infinity) {
          return Infinity;
        }
        largest = max(largest, abs(values[i]));
      }
      if (!(largest > 0)) {
        return largest;
      }
      const exponent = ilogb(largest);
      let sum = 0;
      let error = 0;
      for (let i = 0; i < values.length; i++) {
        const x = ldexp(values[i], -exponent);
        const square = x * x;
        const total = sum + square;
        const added = total - sum;
        error += fma(x, x, -square) + (sum - (total - added) + (square - added));
        sum = total;
      }
      const root = sqrt(sum);
      return ldexp(root + (fma(-root, root, sum) + error) / (2 * root), exponent);
    }

    // Methods are not constructors. Each is written out, so that it has its own call site and inlines one kernel.
    return {
      acos(x) { return acos(+x); },
      acosh(x) { return acosh(+x); },
      asin(x) { return asin(+x); },
      asinh(x) { return asinh(+x); },
      atan(x) { return atan(+x); },
      atan2(y, x) { return atan2(+y, +x); },
      atanh(x) { return atanh(+x); },
      cbrt(x) { return cbrt(+x); },
      cos(x) { return cos(+x); },
      cosh(x) { return cosh(+x); },
      exp(x) { return exp(+x); },
      expm1(x) { return expm1(+x); },
      log(x) { return log(+x); },
      log10(x) { return log10(+x); },
      log1p(x) { return log1p(+x); },
      log2(x) { return log2(+x); },
      sin(x) { return sin(+x); },
      sinh(x) { return sinh(+x); },
      tan(x) { return tan(+x); },
      tanh(x) { return tanh(+x); },
      pow(x, y) {
        const base = +x;
        const exponent = +y;
        // Here C gives 1.
        return !isFinite(exponent) && abs(base) === 1 ? NaN : pow(base, exponent);
      },
      hypot(x, y) {
        if (arguments.length === 2) {
          return hypot(+x, +y);
        }
        const values = [];
        for (let i = 0; i < arguments.length; i++) {
          values[i] = +arguments[i];
        }
        return norm(values);
      },
    };
  }

  const made = {};
  let installed = null;

  // The property descriptors that install displaced, or null.
  let displaced = null;

  return {
    install(given = 'default') {
      const tier = checkTier(given);
      if (tier !== installed) {
        const replacements = (made[tier] ??= replacementsOver(tiers[tier]));
        const names = Object.keys(replacements);
        const before = names.map((name) => [name, Object.getOwnPropertyDescriptor(Math, name)]);
        const fixed = before.find(([, property]) => (property ? !property.configurable : !Object.isExtensible(Math)));
        if (fixed) {
          throw new TypeError(`sleef.install: Math.${fixed[0]} cannot be redefined; install before freezing Math`);
        }
        for (const name of names) {
          Object.defineProperty(Math, name, { value: replacements[name], writable: true, configurable: true });
        }
        displaced ??= before;
        installed = tier;
        follow(tier);
      }
    },
    uninstall() {
      for (const [name, property] of displaced ?? []) {
        if (property) {
          Object.defineProperty(Math, name, property);
        } else {
          delete Math[name];
        }
      }
      displaced = installed = null;
      follow('default');
    },
  };
});
