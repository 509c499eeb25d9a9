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
  callIn: ->(tier, name, *operands) { (tier == 'default' ? Sleef : Sleef.send(tier.to_s)).send(name.to_s, *operands) },
  keep: ->(value) { Object.const_set(:KEPT, value) },
  isReplaced: -> { Math.log(10**400).finite? },
  install: ->(*tier) { Sleef.install(*tier) },
  math: ->(name, *operands) { Math.send(name.to_s, *operands) },
  vectorized: -> { Sleef.vectorize { |x| [Math.sin(x), x**0.3, Math.exp(x), Math.exp(78)] } },
  uninstall: -> { Sleef.uninstall }
}
object = Object.new
probes.each { |name, probe| object.define_singleton_method(name, &probe) }
def object.fill(xs, out) = Sleef.pow(xs, 0.3, out)
def object.mixture(x) = (Math.sin(x) * Math.exp(-x / 50)) + (Math.log(1 + x) / Math.cosh(x / 99)) + Math.atan2(x, 3)
def object.mixture_of_one(x) = Math.exp(x)
object
