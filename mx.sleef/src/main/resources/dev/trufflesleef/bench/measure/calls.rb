# frozen_string_literal: true

# One way of calling, many times over. Each trial loads this file anew, and may put another function in place of
# Math.sin, Math.atan2 or Math.frexp. A style takes a helper, the argument arrays, the output and the number of passes,
# and returns what holds the results.
def math1(_, (x), out, passes)
  passes.times { out.each_index { |i| out[i] = Math.sin(x[i]) } }
  out
end

def math2(_, (x, y), out, passes)
  passes.times { out.each_index { |i| out[i] = Math.atan2(x[i], y[i]) } }
  out
end

def math_pair(_, (x), out, passes)
  passes.times { out.each_index { |i| out[i] = Math.frexp(x[i]).first } }
  out
end

def math_map(_, (x), out, passes)
  passes.times { out = x.map { |value| Math.sin(value) } }
  out
end

def sin_into(sleef, (x), out, passes)
  passes.times { sleef.sin(x, out) }
  out
end

def sin_new(sleef, (x), out, passes)
  passes.times { out = sleef.sin(x) }
  out
end

def exp_into(sleef, (x), out, passes)
  passes.times { sleef.exp(x, out) }
  out
end

def exp_sum(sleef, (x), out, passes)
  exp = sleef.method(:exp)
  passes.times { out[0] = sleef.sum(exp, x) }
  out
end

def each1(f, (a), out, passes)
  passes.times { out.each_index { |i| out[i] = f.call(a[i]) } }
  out
end

def each2(f, (a, b), out, passes)
  passes.times { out.each_index { |i| out[i] = f.call(a[i], b[i]) } }
  out
end

def each3(f, (a, b, c), out, passes)
  passes.times { out.each_index { |i| out[i] = f.call(a[i], b[i], c[i]) } }
  out
end

def each4(f, (a, b, c, d), out, passes)
  passes.times { out.each_index { |i| out[i] = f.call(a[i], b[i], c[i], d[i]) } }
  out
end

def whole_arrays(f, columns, out, passes)
  passes.times { f.call(*columns, out) }
  out
end

def repeated(column, whole, size)
  values = Array.new(column.size) { |i| whole ? column[i].to_i : column[i] }
  (values * ((size / values.size) + 1)).first(size).dup
end

def prepare(style, helper, columns, whole_columns, size, passes) # rubocop:disable Metrics/ParameterLists
  trial = method(style.to_s)
  inputs = Array.new(columns.size) { |i| repeated(columns[i], whole_columns[i], size) }
  results = out = Array.new(size, 0.0)
  [-> { results = trial.call(helper, inputs, out, passes) }, ->(i) { results[i] }]
end
