"""The mean distance from Paris to a million places spread evenly over the
Earth, by the haversine formula: first in a loop over the stock math, then as
one sleef formula over whole lists."""

import math
import time
from collections.abc import Callable

import sleef  # type: ignore[import]

COUNT = 1_000_000
RADIUS_KM = 6371
PARIS = math.radians(48.8566), math.radians(2.3522)
WARM_UP_SECONDS = 4

sleef.uninstall()

spiral = sleef.compile("(i) => (i * 0.6180339887498949 % 1 - 0.5) * 2 * PI")
height = sleef.compile("(i, n) => asin((2 * i + 1) / n - 1)")
latitudes = height(range(COUNT), COUNT)
longitudes = spiral(range(COUNT))


def distance(lat: float, lon: float, lat0: float, lon0: float) -> float:
    north = math.sin((lat - lat0) / 2)
    east = math.sin((lon - lon0) / 2)
    square = north * north + math.cos(lat0) * math.cos(lat) * east * east
    return 2 * RADIUS_KM * math.asin(math.sqrt(square))


def stock_loop(lats: list[float], lons: list[float], lat0: float, lon0: float,
               out: list[float]) -> None:
    for i in range(len(out)):
        out[i] = distance(lats[i], lons[i], lat0, lon0)


formula = sleef.compile(f"""(lat, lon, lat0, lon0) => {{
    let north = sin((lat - lat0) / 2);
    let east = sin((lon - lon0) / 2);
    let square = north * north + cos(lat0) * cos(lat) * east * east;
    return 2 * {RADIUS_KM} * asin(sqrt(square))
}}""")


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
          f"{best * 1e9 / COUNT:.0f} ns per place")
    return best


stock = measure("stock math loop", stock_loop)
ours = measure("sleef formula  ", formula)
print(f"sleef is {stock / ours:.1f} times as fast")
