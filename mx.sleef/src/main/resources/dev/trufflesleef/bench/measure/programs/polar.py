"""Turns the points of a grid into polar coordinates. A step is one point."""

import math


def main(steps: int) -> float:
    total = 0.0
    for i in range(steps):
        x = i % 64 - 31.5
        y = (i >> 6) - 9.5
        total += math.sqrt(math.pow(x, 2) + math.pow(y, 2)) * math.atan2(y, x)
    return total
