# frozen_string_literal: true

# The mean distance from Paris to a million places spread evenly over the Earth, by the haversine formula:
# first in a loop, then with the same method vectorized. `./sleef run` has replaced the loop's Math;
# `./sleef run --stock` times the loop on Ruby's own.

COUNT = 1_000_000
RADIUS_KM = 6371
PARIS = [48.8566 * Math::PI / 180, 2.3522 * Math::PI / 180].freeze
WARM_UP_SECONDS = 4

LATITUDES = Array.new(COUNT) { |i| Math.asin(((2 * i) + 1).fdiv(COUNT) - 1) }
LONGITUDES = Array.new(COUNT) { |i| ((i * 0.6180339887498949 % 1) - 0.5) * 2 * Math::PI }

def distance(lat, lon, lat0, lon0)
  north = Math.sin((lat - lat0) / 2)
  east = Math.sin((lon - lon0) / 2)
  2 * RADIUS_KM * Math.asin(Math.sqrt((north * north) + (Math.cos(lat0) * Math.cos(lat) * east * east)))
end

each_place = ->(lats, lons, lat0, lon0, out) { out.each_index { |i| out[i] = distance(lats[i], lons[i], lat0, lon0) } }

def now = Process.clock_gettime(Process::CLOCK_MONOTONIC)

# The best pass, once the compilers have had their time and four passes in a row have brought no gain.
def best_seconds
  warm_at = now + WARM_UP_SECONDS
  times = []
  until times.size > 4 && times.last(4).min >= 0.9 * times[...-4].min && now >= warm_at
    start = now
    yield
    times << (now - start)
  end
  times.min
end

def measure(label, compute)
  out = Array.new(COUNT, 0.0)
  best = best_seconds { compute.call(LATITUDES, LONGITUDES, *PARIS, out) }
  puts "#{label}: mean #{(out.sum / COUNT).round(3)} km, #{(best * 1e9 / COUNT).round(1)} ns per place"
  best
end

looped = measure('loop      ', each_place)
vectorized = measure('vectorized', Sleef.vectorize(method(:distance)))
puts "vectorized is #{(looped / vectorized).round(1)} times as fast, with threads: #{Sleef.threads}"
