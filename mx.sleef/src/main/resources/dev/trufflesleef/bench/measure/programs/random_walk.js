// A share's price as a random walk, with normal numbers by Box and Muller. A step is one day.
/* exported main */
function main(steps) {
  let seed = 1;
  const uniform = () => (seed = seed * 171 % 30269) / 30269;
  let price = 100;
  for (let day = 0; day < steps; day++) {
    const normal = Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
    price *= Math.exp(0.0002 + 0.01 * normal);
  }
  return price;
}
