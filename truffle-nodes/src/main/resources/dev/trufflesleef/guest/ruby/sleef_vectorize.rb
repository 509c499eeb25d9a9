# frozen_string_literal: true

# Makes Sleef.vectorize, on its first use.
module Sleef
  %w[sleef_tracer sleef_overlay sleef_vectorization].each { |script| Host.load(script) }
  start = Host.ask('vectorizer').to_a.last

  lambda do |function = nil, &block|
    function ||= block
    Native.wrap(Native.unwrap(function) || Vectorization.new(Trace.new(start.call), function).perform)
  end
end
