"""A share's price as a random walk, with normal numbers by Box and Muller. A step is one day."""

import math


class Random:
    def __init__(self) -> None:
        self.seed = 1

    def uniform(self) -> float:
        self.seed = self.seed * 171 % 30269
        return self.seed / 30269


def main(steps: int) -> float:
    random = Random()
    price = 100.0
    for _ in range(steps):
        normal = math.sqrt(-2 * math.log(random.uniform())) * math.cos(2 * math.pi * random.uniform())
        price *= math.exp(0.0002 + 0.01 * normal)
    return price
