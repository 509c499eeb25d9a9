"""Three curves of an animation. A step is one frame."""

import math


def cubic(t: float) -> float:
    return 1 + math.pow(t - 1, 3)


def sine(t: float) -> float:
    return (1 - math.cos(math.pi * t)) / 2


def elastic(t: float) -> float:
    return 1 - math.pow(2, -10 * t) * math.cos(20 * t)


def main(steps: int) -> float:
    total = 0.0
    for frame in range(steps):
        t = frame / steps
        total += cubic(t) + sine(t) + elastic(t)
    return total
