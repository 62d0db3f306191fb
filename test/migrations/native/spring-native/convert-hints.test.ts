import { describe, expect, it } from 'vitest';
import { generateHints } from '../../../../src/migrations/native/hints/generate-hints.ts';
import { convertSpringNativeHints } from '../../../../src/migrations/native/spring-native/convert-hints.ts';
import { patternsFor } from '../../../../src/migrations/native/spring-native/resource-regex.ts';
import { checkRule, code, runRules } from '../../../support/rule-harness.ts';
import { APPLICATION, boot3Pom } from '../hints/survey-of.ts';

const RULES = [convertSpringNativeHints, generateHints];
const APP = 'src/main/java/app/App.java';
const CONVERTED = 'src/main/java/app/ConvertedRuntimeHints.java';

function annotated(annotations: string, imports = 'import org.springframework.nativex.hint.*;') {
  return APPLICATION.replace('\n\n@Spring', `\n${imports}\n\n${annotations}\n@Spring`);
}

async function statementsFor(annotations: string) {
  const { texts, findings } = await runRules(RULES, { 'pom.xml': boot3Pom(), [APP]: annotated(annotations) });
  expect(texts[APP]).toBe(APPLICATION);
  const body = (texts[CONVERTED] ?? '')
    .replace(/\(\s+/g, '(')
    .replace(/\s+/g, ' ')
    .replace(/MemberCategory\.|ExecutableMode\./g, '');
  return { body, findings: findings.map(({ severity, message }) => `${severity} ${message}`) };
}

it('moves the annotations into a registrar that later runs leave alone, and keeps the build arguments', async () => {
  const imports = ['InitializationHint', 'InitializationTime', 'NativeHint', 'TypeHint'].map(
    (name) => `import org.springframework.nativex.hint.${name};`,
  );
  const annotations = code`
    @NativeHint(trigger = java.sql.Driver.class, options = "--enable-https", types = @TypeHint(types = App.class))
    @InitializationHint(packageNames = "org.slf4j", initTime = InitializationTime.BUILD)`;
  await checkRule(RULES, {
    before: { 'pom.xml': boot3Pom(), [APP]: annotated(annotations, imports.join('\n')) },
    after: {
      [APP]: APPLICATION,
      'src/main/resources/META-INF/spring/aot.factories':
        'org.springframework.aot.hint.RuntimeHintsRegistrar=\\\napp.ConvertedRuntimeHints\n',
      'src/main/resources/META-INF/native-image/app/converted-hints/native-image.properties':
        'Args = --enable-https \\\n       --initialize-at-build-time=org.slf4j\n',
      [CONVERTED]: code`
        package app;

        import org.springframework.aot.hint.MemberCategory;
        import org.springframework.aot.hint.ReflectionHints;
        import org.springframework.aot.hint.RuntimeHints;
        import org.springframework.aot.hint.RuntimeHintsRegistrar;
        import org.springframework.aot.hint.TypeReference;

        // @formatter:off

        /** The hints that were annotations of Spring Native. Keep this file up to date by hand. */
        class ConvertedRuntimeHints implements RuntimeHintsRegistrar {

            @Override
            public void registerHints(RuntimeHints hints, ClassLoader classLoader) {
                registerReflection(hints.reflection());
            }

            private void registerReflection(ReflectionHints reflection) {
                // App had it in @NativeHint
                reflection.registerType(
                        App.class,
                        hint -> {
                            hint.onReachableType(TypeReference.of("java.sql.Driver"));
                            hint.withMembers(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
                        });
            }
        }
      `,
    },
    hints: [{ kind: 'reflection', target: 'app.App', path: CONVERTED }],
  });
});

describe('each annotation', () => {
  it.each([
    [
      '@TypeHint(types = App.class, access = {TypeAccess.PUBLIC_FIELDS, TypeAccess.QUERY_PUBLIC_METHODS})',
      'registerType(App.class, PUBLIC_FIELDS, INTROSPECT_PUBLIC_METHODS);',
    ],
    [
      '@TypeHint(typeNames = "x.Y$Z", access = AccessBits.CLASS | AccessBits.DECLARED_FIELDS)',
      'registerTypeIfPresent(classLoader, "x.Y$Z", DECLARED_FIELDS);',
    ],
    ['@TypeHint(types = App.class, access = 0x22)', 'registerType(App.class, INVOKE_PUBLIC_METHODS);'],
    ['@TypeHint(types = App.class, access = AccessBits.ALL)', 'registerPattern("app/App.class");'],
    ['@TypeHint(types = App.class, access = TypeAccess.JNI)', 'jni.registerType(App.class);'],
    [
      '@TypeHint(types = App.class, access = {}, fields = @FieldHint(name = "unused", allowWrite = true))',
      '{ hint.withField("unused"); }',
    ],
    [
      '@TypeHint(types = App.class, methods = @MethodHint(name = "<init>", parameterTypes = {int.class, String[].class}))',
      'hint.withConstructor(List.of(TypeReference.of("int"), TypeReference.of("java.lang.String[]")), INVOKE);',
    ],
    [
      '@TypeHint(types = App.class, queriedMethods = @MethodHint(name = "run"))',
      'hint.withMethod("run", List.of(), INTROSPECT);',
    ],
    ['@TypeHints({@TypeHint(types = App.class)})', 'registerType(App.class, INVOKE_DECLARED_CONSTRUCTORS);'],
    ['@ResourceHint(patterns = "^data/.*\\\\.csv$")', 'registerPattern("data/*.csv");'],
    ['@ResourceHint(patterns = "i18n.labels", isBundle = true)', 'registerResourceBundle("i18n.labels");'],
    [
      '@JdkProxyHint(typeNames = {"x.B", "x.A"})',
      'registerJdkProxy(TypeReference.of("x.B"), TypeReference.of("x.A"));',
    ],
    [
      '@SerializationHint(types = java.util.ArrayList.class)',
      'serialization.registerType(TypeReference.of("java.util.ArrayList"));',
    ],
    [
      '@NativeHint(trigger = App.class, resources = @ResourceHint(patterns = "a.txt"))',
      'hint.includes(TypeReference.of(App.class), "a.txt");',
    ],
  ])('%s', async (annotation, statement) => {
    expect(await statementsFor(annotation)).toEqual({ body: expect.stringContaining(statement), findings: [] });
  });

  it('drops class proxies', async () => {
    expect(
      await statementsFor('@AotProxyHint(targetClass = App.class)\n@ClassProxyHint(targetClass = App.class)'),
    ).toEqual({ body: '', findings: [] });
  });

  it('reports a value that it cannot read', async () => {
    const { findings } = await statementsFor(
      '@NativeHint(types = @TypeHint(typeNames = Library.NAME), imports = com.other.Hints.class)',
    );
    expect(findings.sort()).toEqual([
      expect.stringMatching(/^native `Library.NAME`/),
      expect.stringMatching(/^native `com.other.Hints.class`/),
    ]);
  });
});

it('reads nested annotations in Kotlin', async () => {
  const { texts } = await runRules(RULES, {
    'pom.xml': boot3Pom(),
    'src/main/kotlin/app/App.kt': code`
      package app

      import org.springframework.boot.autoconfigure.SpringBootApplication
      import org.springframework.nativex.hint.MethodHint
      import org.springframework.nativex.hint.TypeHint

      @TypeHint(types = [App::class], access = [], methods = [MethodHint(name = "run", parameterTypes = [Int::class])])
      @SpringBootApplication
      class App
    `,
  });
  expect(texts['src/main/kotlin/app/App.kt']).not.toContain('Hint');
  expect(texts['src/main/kotlin/app/ConvertedRuntimeHints.kt']).toContain(
    'hint.withMethod("run", listOf(TypeReference.of("int")), ExecutableMode.INVOKE)',
  );
});

describe('NativeConfiguration classes', () => {
  const IMPORT = 'import org.springframework.nativex.type.NativeConfiguration;\n\n';
  const SERVICES = 'src/main/resources/META-INF/services/org.springframework.nativex.type.NativeConfiguration';

  it('deletes one that only carried annotations, and strips one that has other uses', async () => {
    await checkRule(RULES, {
      before: {
        'pom.xml': boot3Pom(),
        'src/main/java/app/Bare.java': `package app;\n\n${IMPORT}public class Bare implements NativeConfiguration {}\n`,
        'src/main/java/app/Used.java': `package app;\n\n${IMPORT}public class Used implements NativeConfiguration { int x; }\n`,
        [SERVICES]: 'app.Bare\napp.Used\n',
      },
      after: {
        'src/main/java/app/Bare.java': null,
        'src/main/java/app/Used.java': 'package app;\n\npublic class Used { int x; }\n',
        [SERVICES]: null,
      },
    });
  });

  it('reports one that computes hints', async () => {
    await checkRule(RULES, {
      before: {
        'pom.xml': boot3Pom(),
        'src/main/java/app/Custom.java': `package app;\n\n${IMPORT}class Custom implements NativeConfiguration { public void computeHints() {} }\n`,
      },
      findings: [{ severity: 'blocker', line: 5, message: /`Custom` computes hints/ }],
    });
  });
});

it.each([
  ['app.properties', ['app.properties']],
  ['\\Qa+b\\E/.+', ['a+b/*']],
  ['db/.*\\.(sql|xml)', ['db/*.sql', 'db/*.xml']],
  ['a.txt|b.txt', ['a.txt', 'b.txt']],
  ['v[0-9]+/x\\d.ya?ml', ['v*/x*.y*ml']],
  ['labels(_de)?.properties', ['labels_de.properties', 'labels.properties']],
])('turns the expression %s into patterns', (regex, patterns) => {
  expect(patternsFor(regex)).toEqual(patterns);
});
