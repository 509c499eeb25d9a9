"""The entropy, in bits, of the softmax of rows of scores. A step is one score."""

import math

CLASSES = 32


def softmax(scores: list[float]) -> list[float]:
    top = max(scores)
    weights = [math.exp(score - top) for score in scores]
    total = sum(weights)
    return [weight / total for weight in weights]


def main(steps: int) -> float:
    entropy = 0.0
    for row in range(steps // CLASSES):
        scores = [(row * 31 + i * 17) % 101 / 10 - 5.05 for i in range(CLASSES)]
        for p in softmax(scores):
            entropy -= p * math.log(p, 2)
    return entropy
