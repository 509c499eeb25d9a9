// Makes sleef.vectorize, on its first use.
(function () {
  'use strict';

  return function vectorize() {
    throw new TypeError('sleef.vectorize: this function cannot be vectorized');
  };
});
