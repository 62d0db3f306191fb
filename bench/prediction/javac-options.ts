/** By default javac stops after 100 errors, and checks no method's body once an import is wrong. */
export const EVERY_ERROR: readonly string[] = ['-Xmaxerrs', '100000', '-XDshould-stop.ifError=FLOW'];

/** With these, the Lombok of an old build runs on JDK 17. */
export const OLD_PROCESSORS: readonly string[] = [
  'code',
  'comp',
  'file',
  'jvm',
  'main',
  'model',
  'parser',
  'processing',
  'tree',
  'util',
].map((name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`);
