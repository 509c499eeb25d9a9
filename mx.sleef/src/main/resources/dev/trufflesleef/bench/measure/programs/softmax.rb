# frozen_string_literal: true

# The entropy, in bits, of the softmax of rows of scores. A step is one score.
CLASSES = 32

def softmax(scores)
  top = scores.max
  weights = scores.map { |score| Math.exp(score - top) }
  total = weights.sum
  weights.map { |weight| weight / total }
end

def main(steps)
  entropy = 0.0
  (steps / CLASSES).times do |row|
    scores = Array.new(CLASSES) { |i| (((row * 31) + (i * 17)) % 101 / 10.0) - 5.05 }
    softmax(scores).each { |p| entropy -= p * Math.log(p, 2) }
  end
  entropy
end
