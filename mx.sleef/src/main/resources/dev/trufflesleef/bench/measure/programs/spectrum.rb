# frozen_string_literal: true

# The first bins of a discrete Fourier transform, in decibels. A step is one twiddle factor.
SAMPLES = 64

def main(steps)
  signal = Array.new(SAMPLES) { |n| (n % 11) - 4.5 }
  (0...(steps / SAMPLES)).sum do |k|
    re = im = 0.0
    signal.each_with_index do |sample, n|
      angle = -2 * Math::PI * k * n / SAMPLES
      re += sample * Math.cos(angle)
      im += sample * Math.sin(angle)
    end
    20 * Math.log10(Math.hypot(re, im))
  end
end
