# frozen_string_literal: true

# A share's price as a random walk, with normal numbers by Box and Muller. A step is one day.
def main(steps)
  seed = 1
  uniform = -> { (seed = seed * 171 % 30_269) / 30_269.0 }
  price = 100.0
  steps.times do
    normal = Math.sqrt(-2 * Math.log(uniform.call)) * Math.cos(2 * Math::PI * uniform.call)
    price *= Math.exp(0.0002 + (0.01 * normal))
  end
  price
end
