# frozen_string_literal: true

# Runs a suite, which is a block, and gives its tests as [name, body] pairs.
class Suite
  attr_reader :tests

  def initialize = @tests = []
  def test(name, &body) = @tests << [name, -> { body.call }]

  # Tells types and zeros apart, and takes NaN for NaN.
  def same(actual, expected)
    return if actual.instance_of?(expected.class) && actual.inspect == expected.inspect

    raise "expected #{expected.inspect[0, 300]}, got #{actual.inspect[0, 300]}"
  end

  def raises(type, text)
    yield
  rescue type => e
    raise "expected #{type} with #{text}, got #{e.inspect}" unless e.instance_of?(type) && e.message.include?(text)
  else
    raise "expected #{type} with #{text}"
  end
end

->(body) { Suite.new.tap { |suite| suite.instance_exec(&body) }.tests }
