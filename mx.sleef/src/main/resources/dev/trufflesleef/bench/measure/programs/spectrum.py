"""The first bins of a discrete Fourier transform, in decibels. A step is one twiddle factor."""

import math

SAMPLES = 64


def main(steps: int) -> float:
    signal = [n % 11 - 4.5 for n in range(SAMPLES)]
    total = 0.0
    for k in range(steps // SAMPLES):
        re = im = 0.0
        for n in range(SAMPLES):
            angle = -2 * math.pi * k * n / SAMPLES
            re += signal[n] * math.cos(angle)
            im += signal[n] * math.sin(angle)
        total += 20 * math.log10(math.hypot(re, im))
    return total
