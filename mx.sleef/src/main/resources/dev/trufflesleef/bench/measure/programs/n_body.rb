# frozen_string_literal: true

# Bodies that attract each other. A step is the pull of one on another.
BODIES = 16
Body = Struct.new(:x, :y, :vx, :vy, :mass)

def attract(body, other)
  dx = other.x - body.x
  dy = other.y - body.y
  pull = other.mass / (Math.sqrt((dx**2) + (dy**2) + 0.01)**3)
  body.vx += 0.01 * pull * dx
  body.vy += 0.01 * pull * dy
end

def move(bodies)
  bodies.each do |body|
    body.x += 0.01 * body.vx
    body.y += 0.01 * body.vy
  end
end

def main(steps)
  bodies = Array.new(BODIES) do |i|
    angle = 2 * Math::PI * i / BODIES
    Body.new((i + 1) * Math.cos(angle), (i + 1) * Math.sin(angle), 0.01, -0.01, 1.5 + i)
  end
  (steps / (BODIES * BODIES)).times do
    bodies.each { |a| bodies.each { |b| attract(a, b) } }
    move(bodies)
  end
  bodies.sum { |body| body.mass * (Math.hypot(body.vx, body.vy)**2) / 2 }
end
