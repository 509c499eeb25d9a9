# frozen_string_literal: true

# Makes Sleef.vectorize, on its first use.
module Sleef
  lambda do |builtins, wrap, unwrap|
    load, _, start = builtins.to_a
    # Several threads may get here.
    MathInstaller::LOCK.synchronize do
      %w[sleef_tracer sleef_overlay sleef_vectorization].each { load.call(_1) } unless const_defined?(:Overlay, false)
    end
    lambda do |function = nil, &block|
      function ||= block
      wrap.call(unwrap.call(function) || Vectorization.new(Trace.new(start.call), function).perform)
    end
  end
end
