# frozen_string_literal: true

# The benchmark's Ruby. Each trial has a method of its own, so that no call site sees two trials.
# A method takes a helper, the argument arrays, the output, and scratch arrays.
module Trials
  # The sine alone.
  module Sin
    def self.loop(_, (x), out, _)
      out.each_index { |i| out[i] = Math.sin(x[i]) }
    end

    def self.call(sleef, (x), out, _) = sleef.sin(x, out)

    def self.in_place(sleef, (x), out, _) = sleef.sin(x, out)
  end

  # A damped sine on a slope.
  module Wave
    def self.loop(_, (x, y), out, _)
      out.each_index { |i| out[i] = (Math.exp(-x[i] * x[i] / 2) * Math.sin(y[i])) + Math.log(1 + (x[i] * x[i])) }
    end

    def self.separate(sleef, (x, y), out, (a, b))
      out.each_index do |i|
        a[i] = -x[i] * x[i] / 2
        b[i] = 1 + (x[i] * x[i])
      end
      sleef.exp(a, a)
      sleef.log(b, b)
      sleef.sin(y, out)
      out.each_index { |i| out[i] = (a[i] * out[i]) + b[i] }
    end

    def self.call(formula, (x, y), out, _) = formula.call(x, y, out)
  end

  # The price of a call option.
  module BlackScholes
    def self.loop(_, (s, k, t), out, _)
      out.each_index do |i|
        spread = 0.3 * Math.sqrt(2 * t[i])
        d = (Math.log(s[i] / k[i]) + (0.065 * t[i])) / spread
        out[i] = ((s[i] * (1 + Math.erf(d))) - (k[i] * Math.exp(-0.02 * t[i]) * (1 + Math.erf(d - (spread / 2))))) / 2
      end
    end

    def self.separate(sleef, (s, k, t), out, (a, b))
      out.each_index do |i|
        a[i] = s[i] / k[i]
        b[i] = 2 * t[i]
        out[i] = -0.02 * t[i]
      end
      sleef.log(a, a)
      sleef.sqrt(b, b)
      sleef.exp(out, out)
      out.each_index do |i|
        spread = 0.3 * b[i]
        a[i] = (a[i] + (0.065 * t[i])) / spread
        b[i] = a[i] - (spread / 2)
      end
      sleef.erf(a, a)
      sleef.erf(b, b)
      out.each_index { |i| out[i] = ((s[i] * (1 + a[i])) - (k[i] * out[i] * (1 + b[i]))) / 2 }
    end

    def self.call(formula, (s, k, t), out, _) = formula.call(s, k, t, out)
  end

  # The logistic function.
  module Sigmoid
    def self.loop(_, (x), out, _)
      out.each_index { |i| out[i] = 1 / (1 + Math.exp(-x[i])) }
    end

    def self.separate(sleef, (x), out, _)
      out.each_index { |i| out[i] = -x[i] }
      sleef.exp(out, out)
      out.each_index { |i| out[i] = 1 / (1 + out[i]) }
    end

    def self.call(formula, (x), out, _) = formula.call(x, out)
  end

  # Great-circle distances.
  module Haversine
    def self.loop(_, (lat1, lon1, lat2, lon2), out, _)
      out.each_index do |i|
        north = Math.sin((lat2[i] - lat1[i]) / 2)
        east = Math.sin((lon2[i] - lon1[i]) / 2)
        out[i] = 12_742 * Math.asin(Math.sqrt((north * north) + (Math.cos(lat1[i]) * Math.cos(lat2[i]) * east * east)))
      end
    end

    def self.separate(sleef, (lat1, lon1, lat2, lon2), out, (north, east, cosine))
      out.each_index do |i|
        north[i] = (lat2[i] - lat1[i]) / 2
        east[i] = (lon2[i] - lon1[i]) / 2
      end
      sleef.sin(north, north)
      sleef.sin(east, east)
      sleef.cos(lat1, cosine)
      sleef.cos(lat2, out)
      out.each_index { |i| out[i] = (north[i] * north[i]) + (cosine[i] * out[i] * east[i] * east[i]) }
      sleef.sqrt(out, out)
      sleef.asin(out, out)
      out.each_index { |i| out[i] *= 12_742 }
    end

    def self.call(formula, (lat1, lon1, lat2, lon2), out, _) = formula.call(lat1, lon1, lat2, lon2, out)
  end

  def self.prepare(name, style, helper, columns, passes)
    trial = const_get(name.to_s.split('_').map(&:capitalize).join).method(style.to_s)
    size = columns[0].size
    new_array = -> { style.to_s == 'in_place' ? helper.array(size) : Array.new(size, 0.0) }
    inputs = columns.to_a.map { |column| new_array.call.tap { |array| size.times { |i| array[i] = column[i] } } }
    out, *scratch = Array.new(4) { new_array.call }
    [-> { passes.times { trial.call(helper, inputs, out, scratch) } }, ->(i) { out[i] }]
  end
end

Trials.method(:prepare)
