# frozen_string_literal: true

# The value of a book of call options, by Black and Scholes. A step is one option.
def normal(x) = 0.5 * (1 + Math.erf(x / Math.sqrt(2)))

def call(spot, strike, years, rate, sigma)
  d1 = (Math.log(spot / strike) + ((rate + ((sigma**2) / 2)) * years)) / (sigma * Math.sqrt(years))
  d2 = d1 - (sigma * Math.sqrt(years))
  (spot * normal(d1)) - (strike * Math.exp(-rate * years) * normal(d2))
end

def main(steps)
  total = 0.0
  steps.times { |i| total += call(100.0, 60 + (i * 37 % 81), (1 + (i % 24)) / 12.0, 0.02, 0.15 + (i % 7 / 20.0)) }
  total
end
