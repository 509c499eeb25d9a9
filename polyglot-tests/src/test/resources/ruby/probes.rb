# frozen_string_literal: true

# What the Java tests do in this guest. Ruby has no typed arrays.
probes = {
  doubles: ->(values) { values.to_a },
  list: ->(values) { values.to_a },
  zeros: ->(size) { Array.new(size, 0.0) },
  inPlace: ->(size) { Sleef.array(size) },
  values: ->(array) { array.to_a },
  kind: ->(array) { array.class.name },
  call: ->(name, *operands) { Sleef.send(name.to_s, *operands) },
  callFast: ->(name, *operands) { Sleef.fast.send(name.to_s, *operands) },
  keep: ->(value) { Object.const_set(:KEPT, value) },
  isReplaced: -> { Math.log(10**400).finite? },
  uninstall: -> { Sleef.uninstall }
}
object = Object.new
probes.each { |name, probe| object.define_singleton_method(name, &probe) }
def object.fill(xs, out) = Sleef.pow(xs, 0.3, out)
def object.mixture(x) = (Math.sin(x) * Math.exp(-x / 50)) + (Math.log(1 + x) / Math.cosh(x / 99)) + Math.atan2(x, 3)
object
