# frozen_string_literal: true

# Makes Sleef.vectorize, on its first use.
lambda do |_builtins, _wrap, _unwrap|
  ->(*) { raise TypeError, 'Sleef.vectorize: this function cannot be vectorized' }
end
