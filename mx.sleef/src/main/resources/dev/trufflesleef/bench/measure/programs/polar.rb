# frozen_string_literal: true

# Turns the points of a grid into polar coordinates. A step is one point.
def main(steps)
  total = 0.0
  steps.times do |i|
    x = (i % 64) - 31.5
    y = (i >> 6) - 9.5
    total += Math.sqrt((x**2) + (y**2)) * Math.atan2(y, x)
  end
  total
end
