console.log('sin(1e22) =', Math.sin(1e22));

// Enough work for the vector loops to take over on the way, where the JVM has them.
const xs = Float64Array.from({ length: 10000 }, (_, i) => i / 100);
const step = sleef.compile('(x) => x + sin(x * x) * exp(-x / 100)');
for (let i = 0; i < 10000; i++) step(xs, xs);

const hash = new Uint32Array(xs.buffer).reduce((sum, word) => (Math.imul(sum, 31) + word) >>> 0, 0);
console.log('hash of every bit =', hash.toString(16));
