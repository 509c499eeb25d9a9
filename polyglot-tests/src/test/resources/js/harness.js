// Runs a suite, which is a function of these helpers, and gives its tests as [name, body] pairs.
(function (suite) {
  'use strict';

  const tests = [];

  function check(condition, message) {
    if (!condition) {
      throw new Error(message);
    }
  }

  // Tells the zeros apart, takes NaN for NaN, and looks into arrays.
  function same(actual, expected) {
    if (Array.isArray(expected) || ArrayBuffer.isView(expected)) {
      same(actual.constructor, expected.constructor);
      same(actual.length, expected.length);
      expected.forEach((element, i) => same(actual[i], element));
    } else if (!Object.is(actual, expected)) {
      throw new Error(`expected ${String(expected)}, got ${String(actual)}`);
    }
  }

  function throws(type, text, action) {
    try {
      action();
    } catch (error) {
      check(error.constructor === type, `expected ${type.name}, got ${error}`);
      check(error.message.includes(text), `expected "${text}" in "${error.message}"`);
      return;
    }
    throw new Error(`expected ${type.name}: ${text}`);
  }

  suite({ test: (name, body) => tests.push([name, body]), check, same, throws });
  return tests;
});
