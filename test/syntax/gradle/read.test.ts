import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { namesOf, settingOf, sourceOf } from '../../../src/syntax/gradle/queries.ts';
import { readScript } from '../../../src/syntax/gradle/read.ts';
import { readToml } from '../../../src/syntax/toml.ts';
import { InputError } from '../../../src/text/input-error.ts';
import { newTextFile } from '../../../src/text/text-file.ts';

const read = (text: string, path = 'build.gradle') => readScript(newTextFile(path, text));
const paths = (text: string, path?: string) =>
  read(text, path).statements.map(({ scope, calls }) => namesOf([...scope, ...calls]).join('.'));

describe('Gradle scripts', () => {
  it.each([
    ["id 'a' version '1' apply false", ['id.version.apply']],
    ["a 'x',\n  'y'\nb()", ['a', 'b']],
    ['a { b 1; c = 2 }', ['a', 'a.b', 'a.c']],
    ['a\n{\n b()\n}', ['a', 'a.b']],
    ['a()\n  .b { c() }', ['a.b', 'a.b.c']],
    ['if (x) { a() }\nelse { b() }', ['if.else', 'if.a', 'if.else.b']],
    ['task x(type: Jar) { a = 1 }', ['task', 'task.x.a']],
    ['all { Project p -> a() }', ['all', 'all.a']],
    ['import a.b.*\nc()', ['import', 'c']],
    ["// a {\n/* b { */ c '} // d'", ['c']],
    ['a = ~/[{\'"]\\/+/\nb = 4 / 2\nc()', ['a', 'b', 'c']],
    ['a "${b("}")} \\" {"\nc $/ " /$', ['a', 'c']],
    ["a '''\n}'''\nb()", ['a', 'b']],
  ])('reads the statements of %j', (text, expected) => {
    expect(paths(text)).toEqual(expected);
  });

  it.each([
    ['tasks.withType<a.Test> { b() }', ['tasks.withType', 'tasks.withType.b']],
    ['/* a /* { */ b */ `java-library`', ['java-library']],
    ['val a: String by project\nval b = """\\"""\nc()', ['a', 'b', 'c']],
    ['"implementation"("a")', ['implementation']],
  ])('reads the Kotlin statements of %j', (text, expected) => {
    expect(paths(text, 'build.gradle.kts')).toEqual(expected);
  });

  it.each(["a.b = 'x'", "b 'x'", "b('x')", "a.b.set('x')", "setB('x')"])('sees that %s sets b', (text) => {
    const script = read(text);
    const setting = settingOf(script.statements[0]!)!;
    expect([setting.name, sourceOf(script, setting.value)]).toEqual(['b', "'x'"]);
  });

  it.each([
    ['a {\n b(\n}', /build\.gradle:3: .* `}` closes nothing/],
    ['\na {', /build\.gradle:2: .* `{` is never closed/],
    ["a 'x\nb 'y'", /build\.gradle:1: .* string is never closed/],
    ['/* a', /comment is never closed/],
    ['('.repeat(5000), /nest more than/],
  ])('names what is wrong with a malformed script (%#)', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('reads any text or throws an InputError', () => {
    const pieces = fc.constantFrom(
      ...'a b by to new 1 ( ) { } [ ] () {} [] "x" "$a" "${}" , . : = < > -> + ; \n / <<'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 14 }), (parts) => {
        const text = parts.join(' ');
        try {
          for (const { start, end } of read(text).statements) expect(text.slice(start, end)).toMatch(/^\S/);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('TOML', () => {
  const toml = (text: string) => readToml(newTextFile('libs.versions.toml', text));

  it('reads tables, dotted keys and arrays over several lines', () => {
    const text =
      '# a\n[libraries]\n"a-b" = { module = \'g:a\', version.ref = "v" } # b\r\n[bundles]\nc = [\n "a", # c\n]';
    expect(toml(text)).toMatchObject([
      { key: ['libraries', 'a-b'], value: { entries: [{ value: { text: 'g:a' } }, { key: ['version', 'ref'] }] } },
      { key: ['bundles', 'c'], value: { items: [{ text: 'a' }] } },
    ]);
  });

  it('names the line that is wrong', () => {
    expect(() => toml('[versions]\nboot "2"')).toThrow(
      'libs.versions.toml:2: the version catalog cannot be read: expected `=`',
    );
  });
});
