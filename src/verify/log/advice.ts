// What to do about errors that a migration to Spring Boot 3 is known to bring. The first match wins.
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /(?:invalid (?:target|source) release|release version):? (?:17|2\d)|class file has wrong version 6\d|UnsupportedClassVersionError|compatible with Java (?:8|11)\b/,
    'Build with the JDK that the project now names: Spring Boot 3 needs 17 or later.',
  ],
  [/lombok\.javac|JCTree\$/, 'Upgrade Lombok to a release that supports this JDK.'],
  [
    /Unsupported class file major version/,
    'Upgrade the plugin or library that reads class files here, or Gradle itself, to a release that knows this Java.',
  ],
  [
    /package javax\.\S+ does not exist|(?:NoClassDefFoundError|ClassNotFoundException): javax[./]/,
    'Use the `jakarta` package here, or upgrade the library or generator that still uses `javax`.',
  ],
  [
    /version' for .* is missing/,
    'Spring Boot 3 does not manage this dependency: give it a version, or use its successor.',
  ],
  [
    /NoSuchMethodError|AbstractMethodError|NoClassDefFoundError|IncompatibleClassChangeError/,
    'A library was built for another version of its dependencies: move it to a release for Spring Boot 3.',
  ],
  [/parameter name information not (?:available|found)/, 'Compile this module with `-parameters`.'],
  [/Code generation does not support|instance supplier/, 'Declare this bean with a `@Bean` method, not a supplier.'],
  [/RefreshScope is not supported/, 'Set `spring.cloud.refresh.enabled=false` for the native build.'],
  [
    /cannot be resolved to absolute file path/,
    'Read the resource with `getInputStream()`: inside a jar or a native image it is not a file.',
  ],
  [/Generation of HibernateProxy instances at runtime/, 'Turn on Hibernate bytecode enhancement in the native build.'],
  [/AOT initializer .* could not be found/, 'Build with `-Pnative`, so that AOT processing runs in this module.'],
];

export function adviceFor(message: string): string | undefined {
  return ADVICE.find(([pattern]) => pattern.test(message))?.[1];
}
