const { backend, truffleCompiles, advice } = sleef.info();
const shares = Java.type("java.lang.System").getProperty("java.vm.info").includes("sharing");
console.log(shares, backend, truffleCompiles, ...advice);
