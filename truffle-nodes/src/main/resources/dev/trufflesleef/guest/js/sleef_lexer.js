// Splits the source of a function into tokens. The engine has accepted that source, so this only has to read it right.
(function (source, refuse) {
  'use strict';

  const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
  const LINE_BREAK = /[\n\r\u2028\u2029]/;
  const PATTERNS = [
    ['name', /[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*/uy],
    ['number', /0[xob][\da-f_]+n?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?[\d_]+)?n?/iy],
    ['string', /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y],
    ['symbol', /\.\.\.|=>|[=!]==?|\+\+|--|\?\.(?!\d)|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[!~?:=(){}[\],;.]/y],
  ];

  // After these, a slash divides. After any other token it begins a regular expression.
  const endsOperand = ({ kind, text }) => (kind === 'symbol'
    ? [')', ']', '}', '++', '--'].includes(text)
    : !['return', 'typeof', 'case', 'else', 'void', 'throw', 'do'].includes(text));

  const tokens = [];
  let position = 0;

  function take(pattern) {
    pattern.lastIndex = position;
    const match = pattern.exec(source);
    position += match ? match[0].length : 0;
    return match ? match[0] : undefined;
  }

  // Only a message that is never thrown can be a template, so its text does not matter.
  function skipTemplate() {
    const open = ['`'];
    for (position++; open.length > 0 && position < source.length; position++) {
      const character = source[position];
      const isInText = open[open.length - 1] === '`';
      if (character === '\\') {
        position++;
      } else if (character === (isInText ? '`' : '}')) {
        open.pop();
      } else if (isInText ? source.startsWith('${', position) : '`{'.includes(character)) {
        open.push(character);
        position += isInText ? 1 : 0;
      }
    }
  }

  function read() {
    if (source[position] === '`') {
      skipTemplate();
      return { kind: 'template', text: '``' };
    }
    if (source[position] === '/' && !(tokens.length > 0 && endsOperand(tokens[tokens.length - 1]))) {
      refuse('a regular expression has no vector form; move it out of the function');
    }
    for (const [kind, pattern] of PATTERNS) {
      const text = take(pattern);
      if (text !== undefined) {
        return { kind, text };
      }
    }
    return refuse(`the character ${source[position]} has no vector form here; use plain names and arithmetic`);
  }

  for (let space = take(SPACE); position < source.length; space = take(SPACE)) {
    tokens.push({ ...read(), startsLine: LINE_BREAK.test(space) });
  }
  tokens.push({ kind: 'end', text: 'the end', startsLine: true });
  return tokens;
});
