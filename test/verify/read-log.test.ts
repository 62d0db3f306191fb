import { describe, expect, it } from 'vitest';
import { readLog } from '../../src/verify/log/read-log.ts';

const CART = 'shop/src/main/java/a/Cart.java';
const CART_TEST = 'shop/src/test/java/a/CartTest.java';
const PRICE = 'shop/src/main/kotlin/a/My Price.kt';
const PATHS = ['pom.xml', 'shop/pom.xml', 'shop/build.gradle', 'shop/src/main/java/a/App.java', CART, CART_TEST, PRICE];
const read = (...lines: string[]) => readLog(lines.join('\n'), PATHS);

describe('compile errors', () => {
  it.each([
    ['javac under Maven', `[ERROR] /ci/${CART}:[12,5] broken`, CART],
    ['javac under Gradle', `/ci/${CART}:12: error: broken`, CART],
    ['javac on Windows', `[ERROR] /D:/a/${CART.replaceAll('/', '\\')}:[12,5] error: broken\r`, CART],
    ['kotlinc 1.9', `e: file:///ci/${encodeURI(PRICE)}:12:5 broken`, PRICE],
    ['kotlinc 1.6', `e: /ci/${PRICE}: (12, 5): broken`, PRICE],
    ['kotlinc under Maven', `[ERROR] /ci/${PRICE}: (12, 5) broken`, PRICE],
    ['GitHub Actions', `2026-01-02T03:04:05.6789012Z [\u001b[1;31mERROR\u001b[m] /ci/${CART}:[12,5] broken`, CART],
    ['an annotated line', `2026-01-02T03:04:05.6789012Z ##[error]/ci/${CART}:12: error: broken`, CART],
  ])('reads %s', (_, line, path) => {
    expect(read(line)).toEqual([{ kind: 'compile', message: 'broken', path, line: 12 }]);
  });

  it('names the symbol, once, and leaves out warnings and the failed goal', () => {
    const problems = read(
      `[WARNING] /ci/${CART}:[3,1] deprecated`,
      `[ERROR] /ci/${CART}:[12,5] cannot find symbol`,
      '  symbol:   class Money',
      '[ERROR] Failed to execute goal org.apache.maven.plugins:maven-compiler-plugin:3.14.0:compile: Compilation failure',
      `[ERROR] /ci/${CART}:[12,5] cannot find symbol`,
      '[ERROR]   symbol:   class Money',
    );
    expect(problems).toEqual([{ kind: 'compile', message: 'cannot find symbol: class Money', path: CART, line: 12 }]);
  });

  it('gives a generated file in the message, and advice for a known cause', () => {
    expect(read('[ERROR] /ci/target/gen/Api.java:[4,1] package javax.validation does not exist')).toEqual([
      {
        kind: 'compile',
        message: '/ci/target/gen/Api.java:4: package javax.validation does not exist',
        fix: expect.stringContaining('`jakarta`'),
      },
    ]);
  });
});

it('puts an error in a source before its echo in generated code', () => {
  const problems = read('[ERROR] /ci/target/kaptStubs/Price.java:[3,1] echo', `[ERROR] /ci/${PRICE}: (4, 1) cause`);
  expect(problems.map(({ path }) => path)).toEqual([PRICE, undefined]);
});

describe('build tools', () => {
  it('places an error of the Maven model in its POM', () => {
    const error = "'dependencies.dependency.version' for mysql:mysql-connector-java:jar is missing.";
    const problems = read(
      `[ERROR] ${error} @ line 30, column 17`,
      '[ERROR]   The project a:shop:1 (/ci/shop/pom.xml) has 1 error',
      `[ERROR]     ${error} @ line 30, column 17`,
    );
    expect(problems).toMatchObject([{ kind: 'dependency', message: error, path: 'shop/pom.xml', line: 30 }]);
  });

  it('reads what went wrong in Gradle, and where', () => {
    const problems = read(
      '* Where:',
      "Build file '/ci/shop/build.gradle' line: 9",
      '',
      '* What went wrong:',
      'A problem occurred evaluating project.',
      '> Could not find method compile().',
      '',
      '* Try:',
    );
    const message = 'A problem occurred evaluating project. Could not find method compile().';
    expect(problems).toEqual([{ kind: 'build', message, path: 'shop/build.gradle', line: 9 }]);
  });

  it('falls back on the failed goal when nothing else is known', () => {
    expect(read('[ERROR] Failed to execute goal a:b:1:c: Process terminated with exit code: 1 -> [Help 1]')).toEqual([
      { kind: 'build', message: 'Failed to execute goal a:b:1:c: Process terminated with exit code: 1' },
    ]);
  });
});

describe('tests', () => {
  it.each(['a.CartTest.adds -- Time', 'a.CartTest.adds  Time', 'adds(a.CartTest)  Time'])(
    'reads Surefire: %s',
    (title) => {
      const problems = read(
        '[ERROR] Tests run: 1, Failures: 1, Errors: 0, Skipped: 0, Time elapsed: 0.1 s <<< FAILURE! -- in a.CartTest',
        `[ERROR] ${title} elapsed: 0.012 s <<< FAILURE!`,
        'org.opentest4j.AssertionFailedError: ',
        '',
        'expected: 2',
        ' but was: 1',
        '\tat org.junit.jupiter.api.Assertions.fail(Assertions.java:1)',
        '\tat a.CartTest.adds(CartTest.java:21)',
        '',
        'java.lang.IllegalStateException: another matter',
        '\tat a.Cart.add(Cart.java:5)',
      );
      const message = expect.stringMatching(/adds.*: AssertionFailedError: expected: 2 but was: 1$/);
      expect(problems).toEqual([{ kind: 'test', message, path: CART_TEST, line: 21 }]);
    },
  );

  it.each([
    [['    java.lang.AssertionError at CartTest.java:21'], 'AssertionError'],
    [['    java.lang.AssertionError: no', '        at app//a.CartTest.adds(CartTest.java:21)'], 'AssertionError: no'],
  ])('reads Gradle: %j', (details, cause) => {
    expect(read('> Task :test FAILED', 'CartTest > adds() FAILED', ...details)).toEqual([
      { kind: 'test', message: `CartTest > adds(): ${cause}`, path: CART_TEST, line: 21 },
    ]);
  });
});

describe('Spring', () => {
  it('reads the failure analysis, with its action as the fix', () => {
    const message = "Parameter 0 of constructor in a.Cart required a bean of type 'a.Till' that could not be found.";
    const problems = read(
      '***********',
      'APPLICATION FAILED TO START',
      '***********',
      '',
      'Description:',
      '',
      message,
      '',
      'Action:',
      '',
      'Define one.',
      '',
      '[INFO] BUILD FAILURE',
    );
    expect(problems).toEqual([{ kind: 'startup', message, fix: 'Define one.', path: CART }]);
  });

  it('finds the root cause of a failed start, in the code nearest to it', () => {
    const problems = read(
      '2026-01-02T03:04:05.678Z ERROR 1 --- [main] o.s.boot.SpringApplication : Application run failed',
      '',
      "org.springframework.beans.factory.BeanCreationException: Error creating bean with name 'cart'",
      '\tat a.App.main(App.java:9) ~[classes/:na]',
      'Caused by: java.lang.IllegalStateException: no till',
      '\tat a.Cart$Line.<init>(Cart.java:14) ~[classes/:na]',
      '\t... 18 common frames omitted',
    );
    expect(problems).toEqual([{ kind: 'startup', message: 'IllegalStateException: no till', path: CART, line: 14 }]);
  });

  it('tells AOT processing from a start, and places it by the bean', () => {
    const problems = read(
      'Exception in thread "main" org.springframework.beans.factory.aot.AotBeanProcessingException: Error processing ' +
        "bean with name 'cart' defined in file [/ci/shop/target/classes/a/Cart.class]: instance supplier is not supported",
      '\tat org.springframework.boot.SpringApplicationAotProcessor.main(SpringApplicationAotProcessor.java:80)',
    );
    expect(problems).toMatchObject([{ kind: 'aot', path: CART, fix: expect.stringContaining('`@Bean`') }]);
  });
});

describe('missing registrations', () => {
  const NATIVE_FRAME = '\tat org.graalvm.nativeimage.builder/com.oracle.svm.core.hub.Support.forName(Support.java:1)';
  const registrationsIn = (...lines: string[]) => read(...lines).map(({ registration }) => registration);
  const thrown = (message: string) => `org.graalvm.nativeimage.MissingReflectionRegistrationError: ${message}`;

  it.each([
    ["Cannot reflectively access the class 'a.B$C'. To allow this", 'reflection', 'a.B$C'],
    ["Cannot reflectively invoke method 'public java.lang.String a.B.name(int)'. To", 'reflection', 'a.B'],
    ["Cannot reflectively invoke constructor 'public a.B(a.c.D)'. To", 'reflection', 'a.B'],
    ["Cannot reflectively read or write field 'private java.lang.String a.B.name'. To", 'reflection', 'a.B'],
    ["Cannot reflectively instantiate the array class 'a.B[]'. To", 'reflection', 'a.B[]'],
    ["Cannot reflectively access the proxy class inheriting ['a.B','a.C']. To", 'proxy', 'a.B a.C'],
    ["Cannot access resource at path 'mail/hello.txt'. To", 'resource', 'mail/hello.txt'],
    ["Cannot access resource bundle with name 'i18n.mail'. To", 'bundle', 'i18n.mail'],
    ["Cannot serialize or deserialize type 'a.B' with target constructor class 'a.C'. To", 'serialization', 'a.B'],
    ['The program tried to reflectively invoke method public void a.B.run() without it', 'reflection', 'a.B'],
    ['The program tried to reflectively access class\n\n   a.B\n\nwithout it being', 'reflection', 'a.B'],
    ['The program tried to reflectively read or write field private a.C a.B.c without it', 'reflection', 'a.B'],
    ['Proxy class defined by interfaces [interface a.B, interface a.C] not found.', 'proxy', 'a.B a.C'],
    ['SerializationConstructorAccessor class not found for declaringClass: a.B (target', 'serialization', 'a.B'],
    ['No serializer found for class a.B and no properties. This appears to be a native image', 'reflection', 'a.B'],
  ])('reads: %s', (message, kind, names) => {
    expect(registrationsIn(thrown(message))).toEqual([{ kind, names: names.split(' ') }]);
  });

  it('takes a missing class for a missing registration only in a native image', () => {
    const lines = ['Caused by: java.lang.ClassNotFoundException: a.B', '\tat a.Cart.load(Cart.java:8)'];
    expect(read(...lines)).toEqual([]);
    expect(read(...lines, NATIVE_FRAME)).toMatchObject([{ registration: { names: ['a.B'] }, path: CART, line: 8 }]);
  });

  it.each([
    `class 'a.B");evil("'`,
    "resource at path '../secret'",
    "resource at path 'a\\E.*'",
    "resource at path '**'",
  ])('drops a name that is not well formed: %s', (subject) => {
    expect(read(thrown(`Cannot reflectively access ${subject}`))).toEqual([]);
  });
});
