// Partial sums of four series, one of them alternating. A step is one term of each.
/* exported main */
function main(steps) {
  let total = 0;
  for (let i = 0; i < steps; i++) {
    const k = 1 + i % 500;
    total += Math.pow(2 / 3, k) + Math.pow(k, -0.5) + Math.pow(-1, k) / k + Math.sin(k) * Math.cos(k) / k;
  }
  return total;
}
