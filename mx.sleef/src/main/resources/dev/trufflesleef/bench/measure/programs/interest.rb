# frozen_string_literal: true

# For a list of loans: the monthly payment, and how many years the debt would take to double. A step is one loan.
def main(steps)
  total = 0.0
  steps.times do |i|
    monthly = (1 + (i % 90 / 10.0)) / 100 / 12
    months = 12 * (1 + (i * 7 % 30))
    growth = (1 + monthly)**months
    payment = 250_000 * monthly * growth / (growth - 1)
    doubling = Math.log(2) / Math.log(1 + monthly) / 12
    total += payment + doubling
  end
  total
end
