"""Undoes the gamma of sRGB pixels, and finds each one's lightness and hue. A step is one pixel."""

import math


def linear(byte: int) -> float:
    c = byte / 255
    return c / 12.92 if c <= 0.04045 else math.pow((c + 0.055) / 1.055, 2.4)


def main(steps: int) -> float:
    total = 0.0
    for i in range(steps):
        r = linear(i * 7 % 256)
        g = linear(i * 13 % 256)
        b = linear(i * 29 % 251)
        lightness = 116 * math.pow(0.2126 * r + 0.7152 * g + 0.0722 * b, 1 / 3) - 16
        total += lightness + math.atan2(math.sqrt(3) * (g - b), 2 * r - g - b)
    return total
