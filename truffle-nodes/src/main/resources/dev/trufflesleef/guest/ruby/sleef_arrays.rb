# frozen_string_literal: true

# Tells Java what interop does not about Ruby's arrays: see Layout.java.
describe = lambda do |value, _checks_writability, _has_elements|
  is_ours = defined?(Sleef::DoubleArray) && Sleef::DoubleArray === value
  next false unless is_ours || Array === value

  owner = is_ours ? value.instance_variable_get(:@store) : value
  ['ELEMENTS', value, is_ours ? 'double' : false, value.size, 0, owner, 0, value.frozen? ? 'NO' : 'YES']
end

[describe, ->(store) { store }]
