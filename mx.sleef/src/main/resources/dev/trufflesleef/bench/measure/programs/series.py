"""Partial sums of four series, one of them alternating. A step is one term of each."""

import math


def main(steps: int) -> float:
    total = 0.0
    for i in range(steps):
        k = 1 + i % 500
        total += math.pow(2 / 3, k) + math.pow(k, -0.5) + math.pow(-1, k) / k + math.sin(k) * math.cos(k) / k
    return total
