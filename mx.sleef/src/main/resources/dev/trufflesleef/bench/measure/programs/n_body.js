// Bodies that attract each other. A step is the pull of one on another.
const BODIES = 16;

/* exported main */
function main(steps) {
  const bodies = [];
  for (let i = 0; i < BODIES; i++) {
    const angle = 2 * Math.PI * i / BODIES;
    bodies.push({ x: (i + 1) * Math.cos(angle), y: (i + 1) * Math.sin(angle), vx: 0.01, vy: -0.01, mass: 1.5 + i });
  }
  for (let tick = 0; tick < steps / (BODIES * BODIES); tick++) {
    for (const a of bodies) {
      for (const b of bodies) {
        const dx = b.x - a.x;
        const dy = b.y - a.y;
        const pull = b.mass * Math.pow(Math.pow(dx, 2) + Math.pow(dy, 2) + 0.01, -1.5);
        a.vx += 0.01 * pull * dx;
        a.vy += 0.01 * pull * dy;
      }
    }
    for (const body of bodies) {
      body.x += 0.01 * body.vx;
      body.y += 0.01 * body.vy;
    }
  }
  return bodies.reduce((energy, body) => energy + body.mass * Math.pow(Math.hypot(body.vx, body.vy), 2) / 2, 0);
}
