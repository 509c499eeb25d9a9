// Three curves of an animation. A step is one frame.
const cubic = (t) => 1 + Math.pow(t - 1, 3);
const sine = (t) => (1 - Math.cos(Math.PI * t)) / 2;
const elastic = (t) => 1 - Math.pow(2, -10 * t) * Math.cos(20 * t);

/* exported main */
function main(steps) {
  let total = 0;
  for (let frame = 0; frame < steps; frame++) {
    const t = frame / steps;
    total += cubic(t) + sine(t) + elastic(t);
  }
  return total;
}
