"""The length of a route over the globe, by the haversine formula. A step is one leg."""

from math import atan2, cos, radians, sin, sqrt


def distance(lat1: float, lon1: float, lat2: float, lon2: float) -> float:
    a = (sin(radians(lat2 - lat1) / 2) ** 2
         + cos(radians(lat1)) * cos(radians(lat2)) * sin(radians(lon2 - lon1) / 2) ** 2)
    return 6371 * 2 * atan2(sqrt(a), sqrt(1 - a))


def main(steps: int) -> float:
    total = 0.0
    lat, lon = 48.85, 2.35
    for i in range(steps):
        next_lat = (i * 7919 % 16001) / 100 - 80
        next_lon = (i * 10477 % 36007) / 100 - 180
        total += distance(lat, lon, next_lat, next_lon)
        lat, lon = next_lat, next_lon
    return total
