// Turns the points of a grid into polar coordinates. A step is one point.
/* exported main */
function main(steps) {
  let total = 0;
  for (let i = 0; i < steps; i++) {
    const x = i % 64 - 31.5;
    const y = (i >> 6) - 9.5;
    total += Math.sqrt(Math.pow(x, 2) + Math.pow(y, 2)) * Math.atan2(y, x);
  }
  return total;
}
