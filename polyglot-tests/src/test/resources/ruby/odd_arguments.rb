# frozen_string_literal: true

# Prints, for each function of Math on each list of odd arguments: the call, the outcome's type and its value.

having = ->(base, name, &body) { Class.new(base) { define_method(name, &body) }.new }
plain = [0, 1, -1, 2, -2, 0.0, -0.0, 1.0, -3.0, 0.5, -0.5, 5e-324, 710.0, -746.0, 1e308, -1e308, Float::INFINITY,
         -Float::INFINITY, Float::NAN, '2', :a, true, nil, [2.0], 1/2r, Complex(2, 0), Complex(2, 1)]
values = plain.to_h { |x| [x.inspect, x] }.merge(
  '2**70' => 2**70, '10**400' => 10**400, '-10**400' => -10**400, 'bare_numeric' => Numeric.new,
  'numeric' => having.call(Numeric, :to_f) { 2.0 }, 'bad_numeric' => having.call(Numeric, :to_f) { 2 },
  'throwing' => having.call(Numeric, :to_f) { raise KeyError }, 'to_f' => having.call(Object, :to_f) { 2.0 },
  'to_int' => having.call(Object, :to_int) { 2 }
).to_a

# On these, stock TruffleRuby never returns or overflows its stack.
fatal = lambda do |name, x = nil, y = nil, *|
  name.end_with?('gamma') ? x == -1e308 : name == :ldexp && (y.is_a?(Integer) || y.is_a?(Float)) && y.abs > 2**31
end

outcome = lambda do |name, arguments|
  next "left out\t" if fatal.call(name, *arguments)

  result = Math.send(name, *arguments)
  "#{[*result].map(&:class).join(' ')}\t#{[*result].join(' ')}"
rescue StandardError => e
  "#{e.class}\t"
end

lists = [[], [values[1]] * 3, *values.map { |value| [value] }]
lines = Math.singleton_methods.sort.flat_map do |name|
  pairs = %i[atan2 hypot ldexp log].include?(name) ? values.product(values) : [values.first(2)]
  (lists + pairs).map { |list| "#{name}(#{list.map(&:first).join(', ')})\t#{outcome.call(name, list.map(&:last))}" }
end
puts lines
$stdout.flush
