# frozen_string_literal: true

# Partial sums of four series, one of them alternating. A step is one term of each.
def main(steps)
  total = 0.0
  steps.times do |i|
    k = 1 + (i % 500)
    total += ((2.0 / 3)**k) + (k**-0.5) + (((-1.0)**k) / k) + (Math.sin(k) * Math.cos(k) / k)
  end
  total
end
