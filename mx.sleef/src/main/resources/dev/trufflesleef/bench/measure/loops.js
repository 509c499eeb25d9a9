// The benchmark's JavaScript. Each trial has a function of its own, so that no call site sees two trials.
// A function takes a helper, the argument arrays, the output, and scratch arrays.
const trials = {
  sin: {
    loop(_, [x], out) {
      for (let i = 0; i < out.length; i++) out[i] = Math.sin(x[i]);
    },
    call: (sleef, [x], out) => sleef.sin(x, out),
    in_place: (sleef, [x], out) => sleef.sin(x, out),
  },

  wave: {
    loop(_, [x, y], out) {
      for (let i = 0; i < out.length; i++) {
        out[i] = Math.exp(-x[i] * x[i] / 2) * Math.sin(y[i]) + Math.log(1 + x[i] * x[i]);
      }
    },
    separate(sleef, [x, y], out, [a, b]) {
      for (let i = 0; i < out.length; i++) {
        a[i] = -x[i] * x[i] / 2;
        b[i] = 1 + x[i] * x[i];
      }
      sleef.exp(a, a);
      sleef.log(b, b);
      sleef.sin(y, out);
      for (let i = 0; i < out.length; i++) out[i] = a[i] * out[i] + b[i];
    },
    call: (formula, [x, y], out) => formula(x, y, out),
  },

  black_scholes: {
    // JavaScript has no erf, so even the stock loop borrows ours.
    loop(erf, [s, k, t], out) {
      for (let i = 0; i < out.length; i++) {
        const spread = 0.3 * Math.sqrt(2 * t[i]);
        const d = (Math.log(s[i] / k[i]) + 0.065 * t[i]) / spread;
        out[i] = (s[i] * (1 + erf(d)) - k[i] * Math.exp(-0.02 * t[i]) * (1 + erf(d - spread / 2))) / 2;
      }
    },
    separate(sleef, [s, k, t], out, [a, b]) {
      for (let i = 0; i < out.length; i++) {
        a[i] = s[i] / k[i];
        b[i] = 2 * t[i];
        out[i] = -0.02 * t[i];
      }
      sleef.log(a, a);
      sleef.sqrt(b, b);
      sleef.exp(out, out);
      for (let i = 0; i < out.length; i++) {
        const spread = 0.3 * b[i];
        a[i] = (a[i] + 0.065 * t[i]) / spread;
        b[i] = a[i] - spread / 2;
      }
      sleef.erf(a, a);
      sleef.erf(b, b);
      for (let i = 0; i < out.length; i++) out[i] = (s[i] * (1 + a[i]) - k[i] * out[i] * (1 + b[i])) / 2;
    },
    call: (formula, [s, k, t], out) => formula(s, k, t, out),
  },

  sigmoid: {
    loop(_, [x], out) {
      for (let i = 0; i < out.length; i++) out[i] = 1 / (1 + Math.exp(-x[i]));
    },
    separate(sleef, [x], out) {
      for (let i = 0; i < out.length; i++) out[i] = -x[i];
      sleef.exp(out, out);
      for (let i = 0; i < out.length; i++) out[i] = 1 / (1 + out[i]);
    },
    call: (formula, [x], out) => formula(x, out),
  },

  haversine: {
    loop(_, [lat1, lon1, lat2, lon2], out) {
      for (let i = 0; i < out.length; i++) {
        const north = Math.sin((lat2[i] - lat1[i]) / 2);
        const east = Math.sin((lon2[i] - lon1[i]) / 2);
        out[i] = 12742 * Math.asin(Math.sqrt(north * north + Math.cos(lat1[i]) * Math.cos(lat2[i]) * east * east));
      }
    },
    separate(sleef, [lat1, lon1, lat2, lon2], out, [north, east, cosine]) {
      for (let i = 0; i < out.length; i++) {
        north[i] = (lat2[i] - lat1[i]) / 2;
        east[i] = (lon2[i] - lon1[i]) / 2;
      }
      sleef.sin(north, north);
      sleef.sin(east, east);
      sleef.cos(lat1, cosine);
      sleef.cos(lat2, out);
      for (let i = 0; i < out.length; i++) out[i] = north[i] * north[i] + cosine[i] * out[i] * east[i] * east[i];
      sleef.sqrt(out, out);
      sleef.asin(out, out);
      for (let i = 0; i < out.length; i++) out[i] *= 12742;
    },
    call: (formula, [lat1, lon1, lat2, lon2], out) => formula(lat1, lon1, lat2, lon2, out),
  },

  user: {
    loop(source, columns, out) {
      stockLoop ??= writeStockLoop(source, columns.length);
      stockLoop(...columns, out);
    },
    call: (formula, columns, out) => formula(...columns, out),
  },
};

let stockLoop;

// A formula is also JavaScript, as long as Math has all of its functions.
function writeStockLoop(source, arity) {
  const arrays = Array.from({ length: arity }, (_, i) => `x${i}`);
  const names = Object.getOwnPropertyNames(Math).join();
  return new Function(`
    const { ${names} } = Math, fast = Math;
    const f = (${source}
    );
    return (${arrays}, out) => {
      for (let i = 0; i < out.length; i++) out[i] = f(${arrays.map((array) => `${array}[i]`)});
    };`)();
}

function prepare(name, style, helper, columns, passes) {
  const trial = trials[name][style];
  const size = columns[0].length;
  const newArray = () => (style === 'in_place' ? helper.array(size) : new Float64Array(size));
  const inputs = Array.from(columns, (column) => {
    const array = newArray();
    for (let i = 0; i < size; i++) array[i] = column[i];
    return array;
  });
  const out = newArray();
  const scratch = [newArray(), newArray(), newArray()];
  const run = () => {
    for (let pass = 0; pass < passes; pass++) trial(helper, inputs, out, scratch);
  };
  return [run, (i) => out[i]];
}

prepare;
