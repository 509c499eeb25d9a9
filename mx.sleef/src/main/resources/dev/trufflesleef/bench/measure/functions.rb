# frozen_string_literal: true

# Functions as their authors would write them. Formula.java spells the same as formulas.
FUNCTIONS = {
  haversine: lambda do |lat1, lon1, lat2, lon2|
    north = Math.sin((lat2 - lat1) / 2)
    east = Math.sin((lon2 - lon1) / 2)
    12_742 * Math.asin(Math.sqrt((north * north) + (Math.cos(lat1) * Math.cos(lat2) * east * east)))
  end,
  black_scholes_tanh: lambda do |s, k, t|
    spread = 0.3 * Math.sqrt(t)
    d1 = (Math.log(s / k) + (0.065 * t)) / spread
    (s * normal(d1)) - (k * Math.exp(-0.02 * t) * normal(d1 - spread))
  end,
  gelu: ->(x) { 0.5 * x * (1 + Math.tanh(0.7978845608 * (x + (0.044715 * (x**3))))) },
  softplus: ->(x) { x > 30 ? x : Math.log(1 + Math.exp(x)) },
  damped_wave: ->(t) { Math.exp(-0.1 * t) * Math.cos((2 * Math::PI * t) + 0.5) },
  length: ->(x, y) { Math.sqrt((x**2) + (y**2)) }
}.freeze

def normal(d) = 0.5 * (1 + Math.tanh(0.7978845608 * (d + (0.044715 * d * d * d))))

def find(name) = FUNCTIONS.fetch(name.to_s.to_sym)
