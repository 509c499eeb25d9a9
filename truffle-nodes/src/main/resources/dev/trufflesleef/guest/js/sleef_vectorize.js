// Makes sleef.vectorize, on its first use. The function's source is parsed, and then interpreted once on lanes, which
// report each operation to Java. The syntax of these scripts is that of ECMAScript 2019.
(function (builtins, functions) {
  'use strict';

  const [load, isOurs, start] = builtins;
  const parse = load('sleef_parser')(load('sleef_lexer'));
  const Values = load('sleef_values');
  const Flow = load('sleef_flow');
  const newLibrary = load('sleef_builtins');
  const Interpreter = load('sleef_interpreter');

  function resultHandles(values, returned) {
    const results = Array.isArray(values.known(returned)) ? returned : [returned];
    return results.map((result) => {
      if (!values.isScalar(values.known(result))) {
        values.refuse(`the function returns ${values.describe(result)}; return a number or a flat array of numbers`);
      }
      return values.handle(result);
    });
  }

  function record(values, f, names) {
    const library = newLibrary(values, isOurs, functions);
    const interpreter = new Interpreter(values, new Flow(values), library, parse, names);
    const parameters = library.parameterNames(f) || interpreter.parameterNames(f);
    const returned = interpreter.call(f, undefined, parameters.map((_, i) => values.parameter(i)));
    return [parameters, resultHandles(values, returned)];
  }

  function probe(values, f, row) {
    let returned;
    try {
      returned = f(...row);
    } catch (error) {
      values.refuse(`the function throws ${error} for the arguments (${row.join(', ')}); a name that is supplied must `
        + 'also be one that the function itself can see');
    }
    values.ask('check', ...row, ...(Array.isArray(returned) ? returned : [returned]).map(Number));
  }

  return function vectorize(f, names = {}) {
    if (isOurs(f)) {
      return f;
    }
    const values = new Values(start());
    if (typeof f !== 'function') {
      values.refuse(`expected a function, not ${values.describe(f)}`);
    }
    if (Object(names) !== names) {
      values.refuse(`expected an object of names, such as {k, helper}, not ${values.describe(names)}`);
    }
    let parameters, results;
    try {
      [parameters, results] = record(values, f, names);
    } catch (error) {
      // If the error is a refusal, it stands.
      values.refuse(`the function cannot be followed (${error}); mend that, or make the function simpler`);
    }
    for (const row of values.ask('probes', String(f.name || 'vectorized'), parameters.join(), ...results)) {
      probe(values, f, [...row]);
    }
    return values.ask('finish');
  };
});
