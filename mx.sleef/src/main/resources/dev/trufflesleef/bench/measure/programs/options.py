"""The value of a book of call options, by Black and Scholes. A step is one option."""

import math


def normal(x: float) -> float:
    return 0.5 * (1 + math.erf(x / math.sqrt(2)))


def call(spot: float, strike: float, years: float, rate: float, sigma: float) -> float:
    d1 = (math.log(spot / strike) + (rate + math.pow(sigma, 2) / 2) * years) / (sigma * math.sqrt(years))
    d2 = d1 - sigma * math.sqrt(years)
    return spot * normal(d1) - strike * math.exp(-rate * years) * normal(d2)


def main(steps: int) -> float:
    total = 0.0
    for i in range(steps):
        total += call(100, 60 + i * 37 % 81, (1 + i % 24) / 12, 0.02, 0.15 + i % 7 / 20)
    return total
