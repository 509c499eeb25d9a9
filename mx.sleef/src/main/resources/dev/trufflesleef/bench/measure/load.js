// Runs a file as CommonJS would, with call sites of its own, and gives one of its functions.
(source, member) => new Function(`${source}\nreturn ${member};`)();
