/* global exports */
exports.greeting = 'helper é';
