// Gives the names of each kind that the library has in this guest.
(() => {
  sleef.uninstall();
  const stock = Object.getOwnPropertyDescriptors(Math);
  sleef.install();
  const names = {
    library: Object.getOwnPropertyNames(sleef),
    fast: Object.getOwnPropertyNames(sleef.fast),
    info: Object.keys(sleef.info()),
    replaced: Object.keys(stock).filter((name) => Math[name] !== stock[name].value),
  };
  return (kind) => names[kind];
})();
