"""The mean distance from Paris to a million places spread evenly over the
Earth, by the haversine formula: first in a loop, then with the same function
vectorized. `./sleef run` has replaced the loop's math; `./sleef run --stock`
times the loop on Python's own."""

import math
import time
from collections.abc import Callable

import sleef  # type: ignore[import]

COUNT = 1_000_000
RADIUS_KM = 6371
PARIS = math.radians(48.8566), math.radians(2.3522)
WARM_UP_SECONDS = 4

latitudes = [math.asin((2 * i + 1) / COUNT - 1) for i in range(COUNT)]
longitudes = [(i * 0.6180339887498949 % 1 - 0.5) * math.tau
              for i in range(COUNT)]


def distance(lat: float, lon: float, lat0: float, lon0: float) -> float:
    north = math.sin((lat - lat0) / 2)
    east = math.sin((lon - lon0) / 2)
    square = north * north + math.cos(lat0) * math.cos(lat) * east * east
    return 2 * RADIUS_KM * math.asin(math.sqrt(square))


def loop(lats: list[float], lons: list[float], lat0: float, lon0: float,
         out: list[float]) -> None:
    for i in range(len(out)):
        out[i] = distance(lats[i], lons[i], lat0, lon0)


def measure(label: str, compute: Callable[..., object]) -> float:
    """The best pass, once the compilers have had their time and four passes
    in a row have brought no gain."""
    out = sleef.array(COUNT)
    warm_at = time.monotonic() + WARM_UP_SECONDS
    best, steady = math.inf, 0
    while steady < 4 or time.monotonic() < warm_at:
        start = time.monotonic()
        compute(latitudes, longitudes, *PARIS, out)
        elapsed = time.monotonic() - start
        steady = 0 if elapsed < 0.9 * best else steady + 1
        best = min(best, elapsed)
    print(f"{label}: mean {sum(out) / COUNT:.3f} km,",
          f"{best * 1e9 / COUNT:.1f} ns per place")
    return best


looped = measure("loop      ", loop)
vectorized = measure("vectorized", sleef.vectorize(distance))
print(f"vectorized is {looped / vectorized:.1f} times as fast,",
      f"with threads: {sleef.threads()}")
