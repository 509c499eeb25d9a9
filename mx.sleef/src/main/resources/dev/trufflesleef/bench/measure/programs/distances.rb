# frozen_string_literal: true

# The length of a route over the globe, by the haversine formula. A step is one leg.
def radians(degrees) = degrees * Math::PI / 180

def distance(lat1, lon1, lat2, lon2)
  a = (Math.sin(radians(lat2 - lat1) / 2)**2) +
      (Math.cos(radians(lat1)) * Math.cos(radians(lat2)) * (Math.sin(radians(lon2 - lon1) / 2)**2))
  6371 * 2 * Math.atan2(Math.sqrt(a), Math.sqrt(1 - a))
end

def main(steps)
  total = 0.0
  lat = 48.85
  lon = 2.35
  steps.times do |i|
    next_lat = ((i * 7919 % 16_001) / 100.0) - 80
    next_lon = ((i * 10_477 % 36_007) / 100.0) - 180
    total += distance(lat, lon, next_lat, next_lon)
    lat = next_lat
    lon = next_lon
  end
  total
end
