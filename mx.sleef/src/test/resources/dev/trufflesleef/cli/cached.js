const System = Java.type("java.lang.System");
const runtime = Java.type("com.oracle.truffle.api.Truffle").getRuntime().getName();
console.log(System.getProperty("java.vm.info").includes("sharing"), runtime.includes("GraalVM"));
