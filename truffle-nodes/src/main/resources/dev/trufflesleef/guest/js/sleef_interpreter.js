// Interprets the tree of a function on lanes. Loops are unrolled and calls inlined on the way.
(function () {
  'use strict';

  const MAX_ITERATIONS = 20000;

  // In how many rounds the data may end a loop, and how deep calls may nest.
  const MAX_DEPTH = 200;

  const DEPENDS_ON_DATA = 'the count of a loop or a recursion depends on the data, or passes the limit of '
    + `${MAX_DEPTH} branches on one path; give it a fixed count (a parameter is data: supply a count by name instead)`;

  // For the names that it would not help to supply.
  const REMEDIES = new Map([
    ['this', 'supply the object by name, and call its method on it'],
    ['arguments', 'name each parameter'],
    ['console', 'print outside the function'],
    ['Date', 'pass the time as an argument'],
    ['parseInt', 'use Math.trunc'],
    ['parseFloat', 'the arguments are numbers already'],
  ]);

  const UNSET = Symbol('unset');
  const LOGICAL = ['&&', '||', '??'];

  // A scope maps names to variables, and inherits from the one around it.
  const inside = (scope) => Object.create(scope);

  const typeOf = (node) => (node ? node.type : undefined);

  function boundNames(pattern) {
    switch (typeOf(pattern)) {
      case undefined:
        return [];
      case 'name':
        return [pattern.name];
      case 'assign':
        return boundNames(pattern.target);
      case 'spread':
        return boundNames(pattern.value);
      default:
        return (pattern.elements || pattern.properties.map(({ value }) => value)).flatMap(boundNames);
    }
  }

  return class Interpreter {
    constructor(values, flow, library, parse, names) {
      Object.assign(this, { values, flow, library, parse, names });
      this.refuse = values.refuse;
      // From each function to its tree and the scope around it.
      this.closures = new Map();
      this.depth = 0;
      this.iterations = 0;
      // The states that have jumped, by the kind of the jump.
      this.jumps = {};
    }

    parameterNames(f) {
      const parameters = this.library.find(f) ? null : this.closureOf(f).tree.parameters;
      const targets = parameters && parameters.map((given) => (given.type === 'assign' ? given.target : given));
      if (!targets || !targets.every((target) => target.type === 'name')) {
        this.refuse('the function must take a fixed number of plain parameters; wrap it, as in (x, y) => f(x, y)');
      }
      return targets.map((target) => target.name);
    }

    closureOf(f) {
      if (!this.closures.has(f)) {
        const tree = this.parse(Function.prototype.toString.call(f), this.refuse);
        this.closures.set(f, { tree, scope: null, self: f });
      }
      return this.closures.get(f);
    }

    // A function that only stands for its tree.
    newClosure(tree, scope) {
      const self = () => this.refuse('a function is called from code that cannot be followed; call it directly');
      this.closures.set(self, { tree, scope, self });
      return self;
    }

    call(f, receiver, inputs) {
      if (typeof this.values.known(f) !== 'function') {
        this.refuse(`${this.values.describe(f)} is called; call only Math, sleef and functions of your own`);
      }
      const builtin = !this.closures.has(f) && this.library.find(f, (...call) => this.call(...call));
      if (builtin) {
        return builtin(receiver, inputs);
      }
      if (++this.depth > MAX_DEPTH) {
        this.refuse(DEPENDS_ON_DATA);
      }
      const { tree, scope: outer, self } = this.closureOf(f);
      const { jumps } = this;
      const { path } = this.flow.state;
      this.jumps = { return: [] };
      this.execute(tree.body, this.enter(tree, inside(outer), self, receiver, inputs));
      const result = this.flow.join([...this.jumps.return, this.flow.leave()]);
      this.flow.state.path = path;
      this.jumps = jumps;
      this.depth--;
      return result;
    }

    enter(tree, scope, self, receiver, inputs) {
      if (!tree.isArrow) {
        scope.this = receiver === undefined ? null : this.flow.newVariable(receiver);
      }
      if (tree.name) {
        scope[tree.name] = this.flow.newVariable(self);
      }
      this.declare(tree.parameters, scope);
      this.bind({ type: 'array', elements: tree.parameters }, inputs, scope);
      const parameters = tree.parameters.flatMap(boundNames);
      const body = inside(scope);
      for (const name of tree.variables.flatMap(boundNames)) {
        body[name] = this.flow.newVariable(parameters.includes(name) ? this.lookUp(name, scope) : undefined);
      }
      return body;
    }

    declare(patterns, scope) {
      for (const name of patterns.flatMap(boundNames)) {
        scope[name] = this.flow.newVariable(UNSET);
      }
    }

    // The scope of these statements, with what they declare.
    hoist(statements, outer) {
      const scope = inside(outer);
      for (const statement of statements) {
        if (typeOf(statement) === 'declare' && statement.kind !== 'var') {
          this.declare(statement.bindings, scope);
        } else if (typeOf(statement) === 'declareFunction') {
          scope[statement.value.name] = this.flow.newVariable(this.newClosure(statement.value, scope));
        }
      }
      return scope;
    }

    lookUp(name, scope) {
      if (scope[name]) {
        const value = this.flow.read(scope[name]);
        return value === UNSET ? this.refuse(`${name} is used before it is declared; declare it first`) : value;
      }
      if (name in this.names && this.names[name] !== Object.prototype[name]) {
        return this.names[name];
      }
      if (!this.library.GLOBALS.has(name)) {
        this.refuse(REMEDIES.has(name)
          ? `'${name}' has no vector form; ${REMEDIES.get(name)}`
          : `unknown name '${name}'; supply what a function captures, as in sleef.vectorize(f, {${name}})`);
      }
      return this.library.GLOBALS.get(name);
    }

    bind(target, value, scope) {
      switch (typeOf(target)) {
        case undefined:
          return undefined;
        case 'name':
          return this.assign(target.name, value, scope);
        case 'assign': {
          const isMissing = this.values.known(value) === undefined;
          return this.bind(target.target, isMissing ? this.evaluate(target.value, scope) : value, scope);
        }
        case 'array': {
          const elements = this.elementsOf(value);
          return target.elements.forEach((element, i) => (typeOf(element) === 'spread'
            ? this.bind(element.value, elements.slice(i), scope)
            : this.bind(element, elements[i], scope)));
        }
        case 'object':
          return target.properties.forEach(({ key, value: part }) => this.bind(part, this.member(value, key), scope));
        default:
          return this.refuse('assigning to an element or a property has no vector form; use variables, and return an '
            + 'array for several results');
      }
    }

    assign(name, value, scope) {
      if (!(name in scope)) {
        this.refuse(`assigning to the captured name '${name}' has no vector form; use a local variable`);
      }
      // A first value needs no join: no other state can see the variable yet.
      if (scope[name].initial === UNSET) {
        scope[name].initial = value;
      } else {
        this.flow.write(scope[name], value);
      }
    }

    elementsOf(value) {
      if (!Array.isArray(this.values.known(value)) && !ArrayBuffer.isView(value)) {
        this.refuse(`${this.values.describe(value)} is used as an array; a parameter is one number of each array`);
      }
      return [...value];
    }

    member(object, key) {
      if (this.values.isLane(this.values.known(object))) {
        this.refuse(`indexing a number, or using its member ${key}, has no vector form; the function takes one number `
          + 'from each array, so give it a parameter for each');
      }
      return object[this.values.known(key)];
    }

    execute(node, scope) {
      const { flow } = this;
      switch (flow.state && typeOf(node)) {
        case 'block':
          return this.executeAll(node.body, this.hoist(node.body, scope));
        case 'evaluate':
          return void this.evaluate(node.value, scope);
        case 'declare':
          return node.bindings.forEach((binding) => {
            if (binding.type === 'assign' || node.kind !== 'var') {
              this.bind(binding, undefined, scope);
            }
          });
        case 'if':
          return flow.branch(
            this.evaluate(node.test, scope), () => this.execute(node.yes, scope), () => this.execute(node.no, scope));
        case 'loop':
          return this.loop(node, this.hoist([node.first], scope));
        case 'forOf':
          return this.forOf(node, scope);
        case 'switch':
          return this.switch(node, scope);
        case 'return':
        case 'break':
        case 'continue': {
          const value = node.value ? this.evaluate(node.value, scope) : undefined;
          return void this.jumps[node.type].push(flow.leave(value));
        }
        case 'throw':
          return this.refuse('the function throws on some path; an element cannot throw, so return NaN there');
        default:
          return undefined;
      }
    }

    executeAll(statements, scope) {
      statements.forEach((statement) => this.execute(statement, scope));
    }

    // Runs an action, and goes on from where it and its jumps of one kind meet.
    catching(kind, action) {
      const outer = this.jumps[kind];
      this.jumps[kind] = [];
      action();
      this.flow.join([...this.jumps[kind], this.flow.leave()]);
      this.jumps[kind] = outer;
    }

    iterate(body, scope) {
      if (++this.iterations > MAX_ITERATIONS) {
        this.refuse(`the loops run more than the limit of ${MAX_ITERATIONS} times; give each a smaller, fixed count`);
      }
      this.catching('continue', () => this.execute(body, scope));
    }

    loop({ first, test, update, body, testsLast }, firstScope) {
      const { flow } = this;
      let scope = firstScope;
      this.execute(first, scope);
      this.catching('break', () => {
        for (let skipsTest = testsLast, forks = 0; flow.state; skipsTest = false) {
          const { length } = flow.state.path;
          if (test && !skipsTest) {
            const [staying, leaving] = flow.split(this.evaluate(test, scope));
            this.jumps.break.push(leaving && { ...leaving, value: undefined });
            flow.state = staying;
          }
          this.iterate(body, scope);
          if (flow.state && flow.state.path.length > length && ++forks > MAX_DEPTH) {
            this.refuse(DEPENDS_ON_DATA);
          }
          if (flow.state) {
            scope = this.renewed(scope);
            this.evaluate(update, scope);
          }
        }
      });
    }

    // Each round has its own copy of what the loop's head declares, which a closure may keep.
    renewed(scope) {
      const next = inside(Object.getPrototypeOf(scope));
      for (const [name, variable] of Object.entries(scope)) {
        next[name] = this.flow.newVariable(this.flow.read(variable));
      }
      return next;
    }

    forOf({ first, elements, body }, outer) {
      const all = this.elementsOf(this.evaluate(elements, outer));
      this.catching('break', () => {
        for (let i = 0; i < all.length && this.flow.state; i++) {
          const scope = this.hoist([first], outer);
          this.bind(first.bindings[0], all[i], scope);
          this.iterate(body, scope);
        }
      });
    }

    switch({ value, cases }, outer) {
      const { flow } = this;
      const subject = this.evaluate(value, outer);
      const scope = this.hoist(cases.flatMap(({ body }) => body), outer);
      const entries = cases.map(({ test }) => {
        if (!test || !flow.state) {
          return null;
        }
        const [matching, others] = flow.split(this.values.binary('===', subject, this.evaluate(test, scope)));
        flow.state = others;
        return matching && { ...matching, value: undefined };
      });
      const unmatched = flow.leave();
      this.catching('break', () => {
        cases.forEach(({ test, body }, i) => {
          flow.join([flow.leave(), test ? entries[i] : unmatched]);
          this.executeAll(body, scope);
        });
        this.jumps.break.push(cases.every(({ test }) => test) ? unmatched : null);
      });
    }

    evaluate(node, scope) {
      const of = (part) => this.evaluate(part, scope);
      switch (typeOf(node)) {
        case 'literal':
          return node.value;
        case 'name':
          return this.lookUp(node.name, scope);
        case 'function':
          return this.newClosure(node, scope);
        case 'array':
          return this.evaluateAll(node.elements, scope);
        case 'object':
          return Object.fromEntries(node.properties.map(({ key, value }) => [key, of(value)]));
        case 'member':
          return this.member(of(node.object), of(node.key));
        case 'call':
          return this.evaluateCall(node, scope);
        case 'unary':
          return this.values.unary(node.operator, of(node.value));
        case 'binary':
          return this.operate(node.operator, of(node.left), () => of(node.right));
        case 'conditional':
          return this.flow.branch(of(node.test), () => of(node.yes), () => of(node.no));
        case 'sequence':
          return node.values.map(of).pop();
        case 'assign': {
          const right = () => of(node.value);
          const value = node.operator ? this.operate(node.operator, of(node.target), right) : right();
          this.bind(node.target, value, scope);
          return value;
        }
        case 'update': {
          const old = this.values.unary('+', of(node.target));
          const value = this.values.binary(node.operator, old, 1);
          this.bind(node.target, value, scope);
          return node.givesOld ? old : value;
        }
        case 'unsupported':
          return this.refuse(`${node.what} has no vector form; move it out of the function`);
        default:
          return undefined;
      }
    }

    evaluateAll(nodes, scope) {
      return nodes.flatMap((node) => (typeOf(node) === 'spread'
        ? this.elementsOf(this.evaluate(node.value, scope))
        : [this.evaluate(node, scope)]));
    }

    evaluateCall({ callee, inputs }, scope) {
      const isMethod = callee.type === 'member';
      const receiver = isMethod ? this.evaluate(callee.object, scope) : undefined;
      const f = isMethod ? this.member(receiver, this.evaluate(callee.key, scope)) : this.evaluate(callee, scope);
      if (isMethod && f === undefined && callee.key.type === 'literal') {
        this.refuse(`the method ${callee.key.value} is unknown or has no vector form; check its name`);
      }
      return this.call(f, receiver, this.evaluateAll(inputs, scope));
    }

    operate(operator, left, right) {
      if (!LOGICAL.includes(operator)) {
        return this.values.binary(operator, left, right());
      }
      if (operator === '??') {
        const value = this.values.known(left);
        return value === null || value === undefined ? right() : value;
      }
      return operator === '&&' ? this.flow.branch(left, right, () => left) : this.flow.branch(left, () => left, right);
    }
  };
})();
