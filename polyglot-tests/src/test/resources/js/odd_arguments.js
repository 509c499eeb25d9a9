// Prints, for each function of Math on each list of odd arguments: the call, the outcome's type and its value.
(function () {
  'use strict';

  const numbers = [0, -0, 1, -1, 2, -2, 3, -3, 0.5, -0.5, 5e-324, -5e-324, 710, -746, 2 ** 53, 1e308, -1e308, Infinity,
    -Infinity, NaN];
  const show = (x) => (Object.is(x, -0) ? '-0' : String(x));
  const values = Object.entries({
    ...Object.fromEntries(numbers.map((x) => [show(x), x])),
    '"2"': '2', '"a"': 'a', '""': '', true: true, null: null, undefined, '1n': 1n, symbol: Symbol('s'),
    '[]': [], '[2]': [2], '{}': {}, bare: Object.create(null), boxed: Object(2), date: new Date(2),
    valueOf: { valueOf: () => 2 },
    toString: { toString: () => '2' },
    toPrimitive: { [Symbol.toPrimitive]: (hint) => (hint === 'number' ? 2 : 3) },
    throwing: { valueOf() { throw new RangeError('mine'); } },
  });
  const singles = values.map((value) => [value]);
  const pairs = values.flatMap((first) => values.map((second) => [first, second]));
  const triples = values.map((value) => [['NaN', NaN], ['2', 2], value]);
  const lines = [];
  for (const name of Object.getOwnPropertyNames(Math).sort()) {
    if (typeof Math[name] === 'function' && name !== 'random') {
      for (const list of [[], ...singles, ...(Math[name].length === 2 ? pairs : []), ...triples]) {
        let outcome;
        try {
          const result = Math[name](...list.map(([, value]) => value));
          outcome = `${typeof result}\t${show(result)}`;
        } catch (error) {
          outcome = `${error.name}\t`;
        }
        lines.push(`${name}(${list.map(([label]) => label).join(', ')})\t${outcome}`);
      }
    }
  }
  console.log(lines.join('\n'));
})();
