function explode() {
  throw new Error('went wrong');
}

print('replaced', Math.pow(10, 308) === 1e308);
explode();
