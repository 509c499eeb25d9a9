"""Bodies that attract each other. A step is the pull of one on another."""

import math

BODIES = 16


class Body:
    def __init__(self, number: int) -> None:
        angle = 2 * math.pi * number / BODIES
        self.x = (number + 1) * math.cos(angle)
        self.y = (number + 1) * math.sin(angle)
        self.vx = 0.01
        self.vy = -0.01
        self.mass = 1.5 + number


def main(steps: int) -> float:
    bodies = [Body(i) for i in range(BODIES)]
    for _ in range(steps // (BODIES * BODIES)):
        for a in bodies:
            for b in bodies:
                dx = b.x - a.x
                dy = b.y - a.y
                pull = b.mass * math.pow(math.pow(dx, 2) + math.pow(dy, 2) + 0.01, -1.5)
                a.vx += 0.01 * pull * dx
                a.vy += 0.01 * pull * dy
        for body in bodies:
            body.x += 0.01 * body.vx
            body.y += 0.01 * body.vy
    return sum(body.mass * math.pow(math.hypot(body.vx, body.vy), 2) / 2 for body in bodies)
