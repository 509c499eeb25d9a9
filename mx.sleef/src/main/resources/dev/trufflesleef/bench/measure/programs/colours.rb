# frozen_string_literal: true

# Undoes the gamma of sRGB pixels, and finds each one's lightness and hue. A step is one pixel.
def linear(byte)
  c = byte / 255.0
  c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055)**2.4
end

def main(steps)
  total = 0.0
  steps.times do |i|
    r = linear(i * 7 % 256)
    g = linear(i * 13 % 256)
    b = linear(i * 29 % 251)
    lightness = (116 * Math.cbrt((0.2126 * r) + (0.7152 * g) + (0.0722 * b))) - 16
    total += lightness + Math.atan2(Math.sqrt(3) * (g - b), (2 * r) - g - b)
  end
  total
end
