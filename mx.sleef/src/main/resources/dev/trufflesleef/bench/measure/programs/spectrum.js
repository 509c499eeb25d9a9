// The first bins of a discrete Fourier transform, in decibels. A step is one twiddle factor.
const SAMPLES = 64;

/* exported main */
function main(steps) {
  const signal = Array.from({ length: SAMPLES }, (_, n) => n % 11 - 4.5);
  let total = 0;
  for (let k = 0; k < steps / SAMPLES; k++) {
    let re = 0;
    let im = 0;
    for (let n = 0; n < SAMPLES; n++) {
      const angle = -2 * Math.PI * k * n / SAMPLES;
      re += signal[n] * Math.cos(angle);
      im += signal[n] * Math.sin(angle);
    }
    total += 20 * Math.log10(Math.hypot(re, im));
  }
  return total;
}
