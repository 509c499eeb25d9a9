// For a list of loans: the monthly payment, and how many years the debt would take to double. A step is one loan.
/* exported main */
function main(steps) {
  let total = 0;
  for (let i = 0; i < steps; i++) {
    const monthly = (1 + i % 90 / 10) / 100 / 12;
    const months = 12 * (1 + i * 7 % 30);
    const growth = Math.pow(1 + monthly, months);
    const payment = 250000 * monthly * growth / (growth - 1);
    const doubling = Math.log(2) / Math.log(1 + monthly) / 12;
    total += payment + doubling;
  }
  return total;
}
