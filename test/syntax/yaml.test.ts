import { describe, expect, it } from 'vitest';
import { readYaml, yamlAt, yamlPairs, yamlScalar } from '../../src/syntax/yaml.ts';
import { lineAt } from '../../src/text/lines.ts';
import { newTextFile } from '../../src/text/text-file.ts';

const read = (text) => readYaml(newTextFile('a.yml', text));
const rootOf = (text) => read(text).documents[0].root;

describe('the YAML reader', () => {
  it.each(['\n', '\r\n'])('ends each pair with its content, with line ends %j', (lineBreak) => {
    const text = 'a:\n  b: 1 # one\n  c:   # none\n  d: |\n    x\n\n  # after\ne:\n- f\n-  "g"  \nh: {i: j} # k\n';
    const written = text.replaceAll('\n', lineBreak);
    const pairs = yamlPairs(rootOf(written)).map(({ start, end }) => written.slice(start, end).replaceAll('\r', ''));
    expect(pairs).toEqual([
      'a:\n  b: 1 # one\n  c:   # none\n  d: |\n    x',
      'b: 1',
      'c:',
      'd: |\n    x',
      'e:\n- f\n-  "g"',
      'h: {i: j}',
      'i: j',
    ]);
  });

  it('keeps values as written and follows aliases', () => {
    const root = rootOf('a: &x\n  version: 1.10\nb: *x\n');
    expect(yamlAt(root, 'b', 'version').value).toBe('1.10');
    expect(yamlAt(root, 'b', 'missing')).toBeUndefined();
  });

  it("accepts Maven's filter tokens", () => {
    const root = rootOf('a: @project.version@\nb: [@x@, "@y@"]\n');
    expect(yamlAt(root, 'a').value).toBe('@project.version@');
    expect(yamlAt(root, 'b').items.map(({ value }) => value)).toEqual(['@x@', '@y@']);
  });

  it('reads every document, empty ones too', () => {
    expect(read('a: 1\n---\n# none\n---\nb: 2').documents.map(({ root }) => root?.kind)).toEqual([
      'mapping',
      undefined,
      'mapping',
    ]);
  });

  it.each([
    ['a:\n\tb: 1\n', 2, /Tabs/],
    ['a: 1\nb: 2\na: 3\n', 3, /unique/],
    ['a:\n  b: 1\n c: 2\n', 3, /same column/],
  ])('names the line and the cause of the fault in %j', (text, line, cause) => {
    const { documents, problem } = read(text);
    expect(documents).toEqual([]);
    expect(lineAt(text, problem.start)).toBe(line);
    expect(problem.cause).toMatch(cause);
  });

  it.each(['legacy', '*', '', 'a: b', 'a #b', '-1', '${A:b}', 'a,b', '@a', 'x:'])(
    'writes %j so that it reads back',
    (value) => {
      expect(yamlAt(rootOf(`a: ${yamlScalar(value)}\n`), 'a').value).toBe(value);
    },
  );
});
