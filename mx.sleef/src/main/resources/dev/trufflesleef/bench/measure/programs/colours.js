// Undoes the gamma of sRGB pixels, and finds each one's lightness and hue. A step is one pixel.
function linear(byte) {
  const c = byte / 255;
  return c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4);
}

/* exported main */
function main(steps) {
  let total = 0;
  for (let i = 0; i < steps; i++) {
    const r = linear(i * 7 % 256);
    const g = linear(i * 13 % 256);
    const b = linear(i * 29 % 251);
    const lightness = 116 * Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b) - 16;
    total += lightness + Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
  }
  return total;
}
