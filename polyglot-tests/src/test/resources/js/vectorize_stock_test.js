(function ({ test, same }) {
  test('the bits are those of the replaced Math', () => {
    const { sinh } = Math;
    const f = (x) => sinh(x) - Math.exp(x) / 2 + Math.pow(10, 308) / 1e308 + x ** 3;
    const xs = Float64Array.from({ length: 200 }, (_, i) => i / 7);
    const results = sleef.vectorize(f, { sinh })(xs);
    same(Math.sinh, sinh);
    same(results, xs.map((x) => sleef.sinh(x) - sleef.exp(x) / 2 + 1 + sleef.pow(x, 3)));
  });
});
