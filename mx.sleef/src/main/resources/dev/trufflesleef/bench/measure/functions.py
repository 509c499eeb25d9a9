"""Functions as their authors would write them. Formula.java spells the same as formulas."""

import math


def haversine(lat1: float, lon1: float, lat2: float, lon2: float) -> float:
    north = math.sin((lat2 - lat1) / 2)
    east = math.sin((lon2 - lon1) / 2)
    return 12742 * math.asin(math.sqrt(north * north + math.cos(lat1) * math.cos(lat2) * east * east))


def normal(d: float) -> float:
    return 0.5 * (1 + math.tanh(0.7978845608 * (d + 0.044715 * d * d * d)))


def black_scholes_tanh(s: float, k: float, t: float) -> float:
    spread = 0.3 * math.sqrt(t)
    d1 = (math.log(s / k) + 0.065 * t) / spread
    return s * normal(d1) - k * math.exp(-0.02 * t) * normal(d1 - spread)


def gelu(x: float) -> float:
    return 0.5 * x * (1 + math.tanh(0.7978845608 * (x + 0.044715 * x**3)))


def softplus(x: float) -> float:
    if x > 30:
        return x
    return math.log(1 + math.exp(x))


def damped_wave(t: float) -> float:
    return math.exp(-0.1 * t) * math.cos(2 * math.pi * t + 0.5)


def length(x: float, y: float) -> float:
    return math.sqrt(x**2 + y**2)


def find(name: str) -> object:
    return globals()[name]
