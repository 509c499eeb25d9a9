// Parses the source of a function into a tree of {type, ...} objects, or refuses what the interpreter would not know.
(function (tokenize) {
  'use strict';

  const LEVELS = [
    '?? ||', '&&', '|', '^', '&', '== != === !==', '< <= > >= in instanceof', '<< >> >>>', '+ -', '* / %',
  ];
  const PRECEDENCE = new Map(LEVELS.flatMap((symbols, level) => symbols.split(' ').map((symbol) => [symbol, level])));
  const ASSIGNMENT = /^(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=$/;
  const PREFIXES = ['-', '+', '!', '~', 'typeof', 'void'];
  const LITERALS = new Map([['true', true], ['false', false], ['null', null]]);
  const UNSUPPORTED = ['async', 'await', 'class', 'debugger', 'delete', 'import', 'super', 'try', 'with', 'yield'];

  class Parser {
    constructor(source, refuse) {
      this.tokens = tokenize(source, refuse);
      this.refuse = refuse;
      this.position = 0;
      // The names that var declares in the function being parsed.
      this.variables = [];
    }

    peek(ahead = 0) {
      return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
    }

    next() {
      const token = this.peek();
      this.position++;
      return token;
    }

    is(text, ahead = 0) {
      return this.peek(ahead).text === text;
    }

    accept(text) {
      return this.is(text) && Boolean(this.next());
    }

    expect(text) {
      return this.accept(text) || this.unsupported();
    }

    unsupported(what = `'${this.peek().text}' in this place`) {
      return this.refuse(`${what} has no vector form; rewrite it with arithmetic, if and loops of a fixed count`);
    }

    name() {
      return this.peek().kind === 'name' ? this.next().text : this.unsupported();
    }

    list(closer, element) {
      const elements = [];
      while (!this.accept(closer)) {
        elements.push(element());
        if (!this.is(closer)) {
          this.expect(',');
        }
      }
      return elements;
    }

    // An arrow, a function or a method.
    whole() {
      if (this.is('async') && !this.is('=>', 1)) {
        this.unsupported('an async function');
      }
      const isMethod = !this.is('function') && !this.is('(') && this.is('(', 1);
      const tree = isMethod && this.next() ? this.functionAfterName(null) : this.assignment();
      return tree.type === 'function' && this.peek().kind === 'end' ? tree : this.unsupported();
    }

    classicFunction() {
      if (this.is('*')) {
        this.unsupported('a generator');
      }
      return this.functionAfterName(this.is('(') ? null : this.name());
    }

    functionAfterName(name, isArrow = false) {
      const outer = this.variables;
      const variables = (this.variables = []);
      const parameters = this.accept('(') ? this.list(')', () => this.binding()) : [this.pattern()];
      if (isArrow) {
        this.expect('=>');
      }
      const body = this.is('{') ? this.block() : { type: 'return', value: this.assignment() };
      this.variables = outer;
      return { type: 'function', name, isArrow, parameters, variables, body };
    }

    isArrow() {
      if (!this.is('(')) {
        return this.peek().kind === 'name' && this.is('=>', 1);
      }
      let ahead = 1;
      for (let depth = 1; depth > 0 && this.peek(ahead).kind !== 'end'; ahead++) {
        depth += this.is('(', ahead) - this.is(')', ahead);
      }
      return this.is('=>', ahead);
    }

    // Patterns have the types of the expressions that look like them.
    binding() {
      if (this.accept('...')) {
        return { type: 'spread', value: this.pattern() };
      }
      const target = this.pattern();
      return this.accept('=') ? { type: 'assign', operator: '', target, value: this.assignment() } : target;
    }

    pattern() {
      if (this.accept('[')) {
        return { type: 'array', elements: this.list(']', () => (this.is(',') ? null : this.binding())) };
      }
      if (this.accept('{')) {
        return { type: 'object', properties: this.list('}', () => this.property(() => this.binding())) };
      }
      return { type: 'name', name: this.name() };
    }

    property(value) {
      if (this.peek().kind !== 'name' || this.is('(', 1)) {
        this.unsupported('a method, or a quoted or computed key,');
      }
      const key = this.peek().text;
      this.position += this.is(':', 1) ? 2 : 0;
      return { key, value: value() };
    }

    block() {
      this.expect('{');
      const body = [];
      while (!this.accept('}')) {
        body.push(this.statement());
      }
      return { type: 'block', body };
    }

    statement() {
      if (this.is('{')) {
        return this.block();
      }
      if (this.peek().kind === 'name' && this.is(':', 1)) {
        this.unsupported('a label');
      }
      const keyword = this.next().text;
      switch (keyword) {
        case ';':
          return { type: 'block', body: [] };
        case 'function':
          return { type: 'declareFunction', value: this.classicFunction() };
        case 'if':
          return { type: 'if', test: this.group(), yes: this.statement(), no: this.accept('else') && this.statement() };
        case 'while':
          return { type: 'loop', test: this.group(), body: this.statement() };
        case 'do':
          return this.doLoop();
        case 'for':
          return this.forLoop();
        case 'switch':
          return this.switchStatement();
        case 'break':
        case 'continue':
          return this.ended({ type: keyword });
        case 'return':
        case 'throw':
          return this.ended({ type: keyword, value: this.isAtEnd() ? null : this.expression() });
        default:
          this.position--;
          return this.ended(this.simpleStatement());
      }
    }

    isAtEnd() {
      return this.is(';') || this.is('}') || this.peek().startsLine;
    }

    ended(statement) {
      return this.accept(';') || this.isAtEnd() ? statement : this.unsupported();
    }

    simpleStatement() {
      if (!this.is('let') && !this.is('const') && !this.is('var')) {
        return { type: 'evaluate', value: this.expression() };
      }
      const kind = this.next().text;
      const bindings = [];
      do {
        bindings.push(this.binding());
      } while (this.accept(','));
      if (kind === 'var') {
        this.variables.push(...bindings);
      }
      return { type: 'declare', kind, bindings };
    }

    group() {
      this.expect('(');
      const value = this.expression();
      this.expect(')');
      return value;
    }

    doLoop() {
      const body = this.statement();
      this.expect('while');
      const test = this.group();
      this.accept(';');
      return { type: 'loop', test, body, testsLast: true };
    }

    forLoop() {
      this.expect('(');
      const first = this.is(';') ? null : this.simpleStatement();
      if (first && first.type === 'declare' && this.accept('of')) {
        const elements = this.assignment();
        this.expect(')');
        return { type: 'forOf', first, elements, body: this.statement() };
      }
      this.expect(';');
      const test = this.is(';') ? null : this.expression();
      this.expect(';');
      const update = this.is(')') ? null : this.expression();
      this.expect(')');
      return { type: 'loop', first, test, update, body: this.statement() };
    }

    switchStatement() {
      const value = this.group();
      const cases = [];
      this.expect('{');
      while (!this.accept('}')) {
        const test = this.accept('default') ? null : this.expect('case') && this.expression();
        const body = [];
        this.expect(':');
        while (!this.is('case') && !this.is('default') && !this.is('}')) {
          body.push(this.statement());
        }
        cases.push({ test, body });
      }
      return { type: 'switch', value, cases };
    }

    expression() {
      const values = [this.assignment()];
      while (this.accept(',')) {
        values.push(this.assignment());
      }
      return values.length === 1 ? values[0] : { type: 'sequence', values };
    }

    assignment() {
      if (this.isArrow()) {
        return this.functionAfterName(null, true);
      }
      const left = this.binary(0);
      if (this.accept('?')) {
        const yes = this.assignment();
        this.expect(':');
        return { type: 'conditional', test: left, yes, no: this.assignment() };
      }
      if (ASSIGNMENT.test(this.peek().text)) {
        return { type: 'assign', operator: this.next().text.slice(0, -1), target: left, value: this.assignment() };
      }
      return left;
    }

    binary(lowest) {
      let left = this.unary();
      for (let level = PRECEDENCE.get(this.peek().text); level >= lowest; level = PRECEDENCE.get(this.peek().text)) {
        left = { type: 'binary', operator: this.next().text, left, right: this.binary(level + 1) };
      }
      return left;
    }

    // JavaScript forbids -x ** 2, so the order of the two needs no thought.
    unary() {
      if (PREFIXES.includes(this.peek().text)) {
        return { type: 'unary', operator: this.next().text, value: this.unary() };
      }
      const left = this.update();
      return this.accept('**') ? { type: 'binary', operator: '**', left, right: this.unary() } : left;
    }

    update() {
      if (this.is('++') || this.is('--')) {
        return { type: 'update', operator: this.next().text[0], target: this.chain(), givesOld: false };
      }
      const target = this.chain();
      if ((this.is('++') || this.is('--')) && !this.peek().startsLine) {
        return { type: 'update', operator: this.next().text[0], target, givesOld: true };
      }
      return target;
    }

    chain() {
      let value = this.primary();
      for (;;) {
        if (this.accept('.')) {
          value = { type: 'member', object: value, key: { type: 'literal', value: this.name() } };
        } else if (this.accept('[')) {
          value = { type: 'member', object: value, key: this.expression() };
          this.expect(']');
        } else if (this.accept('(')) {
          value = { type: 'call', callee: value, inputs: this.list(')', () => this.element()) };
        } else {
          return this.peek().kind === 'template' ? this.unsupported('a tagged template') : value;
        }
      }
    }

    element() {
      return this.accept('...') ? { type: 'spread', value: this.assignment() } : this.assignment();
    }

    primary() {
      const { kind, text } = this.peek();
      if (this.is('(')) {
        return this.group();
      }
      if (kind === 'end' || (kind === 'symbol' && text !== '[' && text !== '{')) {
        this.unsupported();
      }
      this.next();
      if (kind === 'number') {
        return /^0\d|n$/.test(text)
          ? this.unsupported(`the BigInt or octal number ${text}`)
          : { type: 'literal', value: Number(text.split('_').join('')) };
      }
      if (kind === 'template' || text.includes('\\')) {
        return { type: 'unsupported', what: 'a template, or a string with escapes,' };
      }
      return kind === 'string' ? { type: 'literal', value: text.slice(1, -1) } : this.afterWord(text);
    }

    afterWord(word) {
      switch (word) {
        case '[':
          return { type: 'array', elements: this.list(']', () => (this.is(',') ? null : this.element())) };
        case '{':
          return { type: 'object', properties: this.list('}', () => this.property(() => this.assignment())) };
        case 'function':
          return this.classicFunction();
        case 'new':
          this.chain();
          return { type: 'unsupported', what: "'new'" };
        default:
          if (UNSUPPORTED.includes(word)) {
            this.unsupported(`'${word}'`);
          }
          return LITERALS.has(word) ? { type: 'literal', value: LITERALS.get(word) } : { type: 'name', name: word };
      }
    }
  }

  return (source, refuse) => new Parser(source, refuse).whole();
});
