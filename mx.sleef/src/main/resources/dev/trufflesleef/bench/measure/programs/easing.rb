# frozen_string_literal: true

# Three curves of an animation. A step is one frame.
def cubic(t) = 1 + ((t - 1)**3)
def sine(t) = (1 - Math.cos(Math::PI * t)) / 2
def elastic(t) = 1 - ((2**(-10 * t)) * Math.cos(20 * t))

def main(steps)
  total = 0.0
  steps.times do |frame|
    t = frame.fdiv(steps)
    total += cubic(t) + sine(t) + elastic(t)
  end
  total
end
