# frozen_string_literal: true

# The start-up cache holds the classes that this script uses.
xs = Array.new(8) { |i| Math.sin(i) + (i**2) }
puts "#{Sleef.exp(xs).sum.round(3)} #{xs.map { |x| Math.sqrt(x) }.inspect}", Math.log(2)
