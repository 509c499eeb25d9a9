// The values of a function that is being vectorized. What depends on an argument is a Lane, and all else is itself.
(function () {
  'use strict';

  // On constants, JavaScript's own operators give JavaScript's own meaning.
  const BINARY = new Map(Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '**': (a, b) => a ** b,
    '<': (a, b) => a < b,
    '<=': (a, b) => a <= b,
    '>': (a, b) => a > b,
    '>=': (a, b) => a >= b,
    '==': (a, b) => a == b, // eslint-disable-line eqeqeq
    '!=': (a, b) => a != b, // eslint-disable-line eqeqeq
    '===': (a, b) => a === b,
    '!==': (a, b) => a !== b,
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<<': (a, b) => a << b,
    '>>': (a, b) => a >> b,
    '>>>': (a, b) => a >>> b,
  }));
  const ARITHMETIC = ['+', '-', '*', '/', '%', '**'];
  const ORDER = ['<', '<=', '>', '>='];

  // A number or a boolean for each element. Its type is 'mixed' where that differs between elements.
  class Lane {
    constructor(values, handle, type) {
      Object.assign(this, { values, handle, type });
    }

    [Symbol.toPrimitive]() {
      this.values.refuse('indexing by a value that depends on the data; choose with if or ?: instead');
    }
  }

  // What two branches left in one place, where no lane can stand for both. Only its use is refused.
  class Conflict {
    constructor(description) {
      this.description = description;
    }
  }

  const isPlainObject = (value) => Object(value) === value && Object.getPrototypeOf(value) === Object.prototype;

  return class Values {
    constructor(ask) {
      this.ask = ask;
      this.refuse = (message) => ask('refuse', message);
    }

    isLane(value) {
      return value instanceof Lane;
    }

    isScalar(value) {
      return value instanceof Lane || typeof value === 'number' || typeof value === 'boolean';
    }

    known(value) {
      if (value instanceof Conflict) {
        this.refuse(`a value is ${value.description}, depending on the data; make it a number on every path`);
      }
      return value;
    }

    describe(value) {
      if (value === undefined || value === null) {
        return String(value);
      }
      const type = value instanceof Lane ? 'number' : typeof value;
      return Array.isArray(value) ? `an array of ${value.length}` : `${type === 'object' ? 'an' : 'a'} ${type}`;
    }

    handle(value) {
      if (!this.isScalar(this.known(value))) {
        this.refuse(`${this.describe(value)} takes part in arithmetic; use a number there`);
      }
      return value instanceof Lane ? value.handle : this.ask('float', Number(value));
    }

    lane(handle, type = 'number') {
      return new Lane(this, handle, type);
    }

    parameter(index) {
      return this.lane(this.ask('parameter', index));
    }

    apply(operation, inputs, type = 'number') {
      return this.lane(this.ask('apply', operation, ...inputs.map((input) => this.handle(input))), type);
    }

    typeOf(value) {
      const type = value instanceof Lane ? value.type : typeof this.known(value);
      if (type === 'mixed') {
        this.refuse('a value is a number or a boolean, depending on the data; convert it with unary +');
      }
      return type;
    }

    truth(value) {
      if (!(this.known(value) instanceof Lane)) {
        return Boolean(value);
      }
      return value.type === 'boolean' ? value : this.apply('truth', [value], 'boolean');
    }

    unary(operator, value) {
      const isLane = this.known(value) instanceof Lane;
      switch (operator) {
        case '-':
          return isLane ? this.apply('negate', [value]) : -value;
        case '+':
          return isLane ? this.lane(value.handle) : +value;
        case '!':
          return isLane ? this.apply('not', [this.truth(value)], 'boolean') : !value;
        case '~':
          return isLane ? this.refuseBitwise(operator) : ~value;
        case 'typeof':
          return this.typeOf(value);
        default:
          return undefined;
      }
    }

    binary(operator, a, b) {
      if (!BINARY.has(operator)) {
        this.refuse(`'${operator}' has no vector form; move it out of the function`);
      }
      if (![this.known(a), this.known(b)].some(this.isLane)) {
        return BINARY.get(operator)(a, b);
      }
      if (ARITHMETIC.includes(operator) || ORDER.includes(operator)) {
        return this.apply(operator, [a, b], ORDER.includes(operator) ? 'boolean' : 'number');
      }
      if (!operator.endsWith('=')) {
        this.refuseBitwise(operator);
      }
      const isStrict = operator.length === 3;
      if (isStrict ? this.typeOf(a) !== this.typeOf(b) : [a, b].some((x) => x === null || x === undefined)) {
        return operator[0] === '!';
      }
      return this.apply(operator.slice(0, 2), [a, b], 'boolean');
    }

    refuseBitwise(operator) {
      this.refuse(`the operator ${operator} forces a value to an int; use Math.trunc, Math.floor, && or ||`);
    }

    // The value that is `a` where the lane `test` is true, and `b` elsewhere.
    choose(test, a, b) {
      if (Object.is(a, b) || a instanceof Conflict) {
        return a;
      }
      if (this.isScalar(a) && this.isScalar(b)) {
        const [first, second] = [a, b].map((x) => (x instanceof Lane ? x.type : typeof x));
        return this.apply('choose', [test, a, b], first === second ? first : 'mixed');
      }
      if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
        return Array.from(a, (element, i) => this.choose(test, element, b[i]));
      }
      if (isPlainObject(a) && isPlainObject(b)) {
        const keys = Object.keys({ ...a, ...b });
        return Object.fromEntries(keys.map((key) => [key, this.choose(test, a[key], b[key])]));
      }
      const [first, second] = [this.describe(a), this.describe(b)];
      return b instanceof Conflict ? b : new Conflict(`${first} or ${first === second ? 'another' : second}`);
    }
  };
})();
