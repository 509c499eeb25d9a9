// The entropy, in bits, of the softmax of rows of scores. A step is one score.
const CLASSES = 32;

function softmax(scores) {
  const top = scores.reduce((a, b) => Math.max(a, b));
  const weights = scores.map((score) => Math.exp(score - top));
  const sum = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / sum);
}

/* exported main */
function main(steps) {
  let entropy = 0;
  for (let row = 0; row < steps / CLASSES; row++) {
    const scores = [];
    for (let i = 0; i < CLASSES; i++) scores.push((row * 31 + i * 17) % 101 / 10 - 5.05);
    for (const p of softmax(scores)) entropy -= p * Math.log(p) / Math.log(2);
  }
  return entropy;
}
