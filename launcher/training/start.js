// The start-up cache holds the classes that this script uses.
const xs = Float64Array.from({ length: 8 }, (_, i) => Math.sin(i) + Math.pow(i, 2));
let total = 0;
for (const x of sleef.exp(xs)) {
  total += x;
}
console.log(`${total.toFixed(3)} ${JSON.stringify({ xs: [...xs].map(Math.sqrt) })}`, Math.log(2));
