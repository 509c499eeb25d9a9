// Prints the tiers that agree with Math on every argument.
const xs = Array.from({ length: 2000 }, (_, i) => i / 7);
const tiers = Object.entries({ precise: sleef.precise, default: sleef, fast: sleef.fast });
console.log(...tiers.filter(([, tier]) => xs.every((x) => tier.sin(x) === Math.sin(x))).map(([name]) => name));
