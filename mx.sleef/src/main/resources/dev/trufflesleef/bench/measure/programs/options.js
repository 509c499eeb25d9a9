// The value of a book of call options, by Black and Scholes. A step is one option.
// JavaScript has no erf, so the normal distribution is the usual approximation by tanh.
const normal = (x) => 0.5 * (1 + Math.tanh(Math.sqrt(2 / Math.PI) * (x + 0.044715 * Math.pow(x, 3))));

function call(spot, strike, years, rate, sigma) {
  const d1 = (Math.log(spot / strike) + (rate + Math.pow(sigma, 2) / 2) * years) / (sigma * Math.sqrt(years));
  const d2 = d1 - sigma * Math.sqrt(years);
  return spot * normal(d1) - strike * Math.exp(-rate * years) * normal(d2);
}

/* exported main */
function main(steps) {
  let total = 0;
  for (let i = 0; i < steps; i++) {
    total += call(100, 60 + i * 37 % 81, (1 + i % 24) / 12, 0.02, 0.15 + i % 7 / 20);
  }
  return total;
}
