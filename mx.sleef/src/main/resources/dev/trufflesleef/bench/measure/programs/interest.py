"""For a list of loans: the monthly payment, and how many years the debt would take to double. A step is one loan."""

import math


def main(steps: int) -> float:
    total = 0.0
    for i in range(steps):
        monthly = (1 + i % 90 / 10) / 100 / 12
        months = 12 * (1 + i * 7 % 30)
        growth = math.pow(1 + monthly, months)
        payment = 250000 * monthly * growth / (growth - 1)
        doubling = math.log(2) / math.log(1 + monthly) / 12
        total += payment + doubling
    return total
