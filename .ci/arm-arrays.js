// Array calls of each kind, for check-arm. It fails if an array's result is not the scalar one, and prints a hash of each.
const doubles = Float64Array.from({ length: 301 }, (_, i) => (i % 50 === 7 ? 1e30 * i : (i - 150) / 7));
const floats = Float32Array.from(doubles);

function report(name, f, xs) {
  const results = f(xs);
  xs.forEach((x, i) => {
    if (!Object.is(results[i], f(x))) throw new Error(`${name}(${x}) is ${results[i]} in an array, and ${f(x)} alone`);
  });
  console.log(name, new Uint32Array(results.buffer).reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 0));
}

report('sin', sleef.sin, doubles);
report('expf', sleef.expf, floats);
report('precise.cos', sleef.precise.cos, doubles);
report('precise.atanf', sleef.precise.atanf, floats);
report('formula', sleef.compile('(x) => x > 0 ? log(x) : tanh(x) * x'), doubles);
console.log('sum', sleef.sum(sleef.sin, doubles));
