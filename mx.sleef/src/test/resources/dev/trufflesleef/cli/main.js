const { greeting } = require('./helper.js');

print(arguments.join('|'));
print(readline());
print(greeting);
print('replaced', Math.pow(10, 308) === 1e308);
print('the end');
quit(3);
