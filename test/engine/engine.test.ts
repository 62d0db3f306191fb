import { describe, expect, it } from 'vitest';
import { runEngine } from '../../src/engine/engine.ts';
import type { Rule, Step } from '../../src/engine/rule.ts';
import { insert, replace } from '../../src/text/edit.ts';
import { InputError } from '../../src/text/input-error.ts';
import { spanOf } from '../../src/text/text-file.ts';
import { pom, runRules, snapshotOf } from '../support/rule-harness.ts';

const rule = (id: Rule['id'], apply: Step): Rule => ({ id, apply, reason: 'reason', guide: 'guide' });
const A = 'src/main/java/p/A.java';
const stamp = (id: Rule['id']) =>
  rule(id, (project, plan) => plan.edit(...project.sources.map((source) => insert(source, 0, `// ${id}\n`))));
const stamped = (result: { changes: readonly { rule: string; path: string }[] }) =>
  result.changes.map((change) => `${change.rule} ${change.path}`);

describe('a run', () => {
  it('goes stage by stage, and carries a finding along with later edits', async () => {
    const reporter = rule('build/report', (project, plan) =>
      plan.report({ severity: 'review', at: project.sources[0]!.outline.types[0]!, message: 'm', fix: 'f' }),
    );
    const result = await runRules([stamp('api/b'), stamp('jakarta/a'), reporter], { [A]: '\nclass A {}' });
    expect(result.stages.map(({ stage, files }) => [stage, Buffer.from(files[0]!.after!).toString()])).toEqual([
      ['jakarta', '// jakarta/a\n\nclass A {}'],
      ['api', '// api/b\n// jakarta/a\n\nclass A {}'],
    ]);
    expect(result.findings).toMatchObject([{ rule: 'build/report', path: A, line: 4 }]);
  });

  it('undoes a rule that fails half way, reports it, and goes on', async () => {
    const failing = rule('api/fails', (_, plan) => {
      plan.writeFile('half.txt', '');
      plan.afterwards(() => {
        throw new InputError('malformed', 'bad', { path: A, line: 2 });
      });
    });
    const result = await runRules([failing, stamp('api/next')], { [A]: '\nclass A {}' });
    expect(result.files.map(({ path }) => path)).toEqual([A]);
    expect(result.findings).toMatchObject([{ severity: 'blocker', rule: 'api/fails', path: A, line: 3 }]);
  });

  it('skips rules, stages and paths, and refuses a name that it does not know', async () => {
    const rules = [stamp('api/a'), stamp('api/b'), stamp('config/c'), stamp('native/d')];
    const files = { [A]: 'class A {}', 'src/main/java/generated/B.java': 'class B {}' };
    expect(
      stamped(await runRules(rules, files, { skip: ['api/a', 'config'], native: false, skipPaths: ['generated/'] })),
    ).toEqual([`api/b ${A}`]);
    await expect(runRules(rules, files, { skip: ['api/z'] })).rejects.toThrow('cannot skip "api/z"');
  });

  it("gives a new file the build's line ends", async () => {
    const { texts } = await runRules(
      rule('api/new', (_, plan) => plan.writeFile('a.txt', 'a\nb\n')),
      { 'pom.xml': pom().replaceAll('\n', '\r\n') },
    );
    expect(texts['a.txt']).toBe('a\r\nb\r\n');
  });
});

describe('the scope', () => {
  const rules = [stamp('api/a'), stamp('native/n')];
  const plain = '<project><groupId>g</groupId><artifactId>plain</artifactId><version>1</version></project>';
  const builds = {
    'old/pom.xml': pom(),
    'old/A.java': '',
    'new/pom.xml': pom({ boot: '3.2.0' }),
    'new/A.java': '',
    'plain/pom.xml': plain,
    'plain/A.java': '',
  };

  it('is Boot 2 for the migration, Boot 3 too for the native stage, and never a build without Boot', async () => {
    expect(stamped(await runRules(rules, builds))).toEqual([
      'api/a old/A.java',
      'native/n new/A.java',
      'native/n old/A.java',
    ]);
  });

  it('can be one folder', async () => {
    const result = await runRules(rules, builds, { path: 'new/' });
    expect([result.outcome, stamped(result)]).toEqual(['already-boot-3', ['native/n new/A.java']]);
  });

  it.each([
    [pom({ boot: '1.5.22.RELEASE' }), /^pom\.xml:6: .*Boot 1\.5\.22/],
    [pom({ boot: '4.0.0' }), /^pom\.xml:6: .*already on Spring Boot 4/],
    [plain, /^pom\.xml: no Spring Boot 2 build/],
  ])('is refused with its cause when it is empty', async (text, message) => {
    await expect(runEngine(rules, snapshotOf({ 'pom.xml': text }))).rejects.toThrow(message);
  });
});

describe('imports', () => {
  /** The file after `Old` in its body is replaced by the given type. */
  async function using(type: string, header: string, path = A) {
    const swap = rule('api/swap', (project, plan) => {
      const source = project.sourceOf({ path });
      const at = source.text.lastIndexOf('Old');
      plan.edit(replace(spanOf(source, at, at + 3), plan.importType(source, type)));
    });
    const body = path.endsWith('.kt') ? 'class A(val a: Old)' : 'class A { Old a; }';
    return (await runRules(swap, { [path]: header + body })).texts[path]!.replace(
      /class A(?: \{ |\(val a: )([\w.]+).*/,
      '$1',
    );
  }

  it.each([
    [
      'beside their neighbours',
      'org.b.B',
      'import java.util.Map;\n\nimport org.a.A1;\nimport org.c.C;\n',
      'import java.util.Map;\n\nimport org.a.A1;\nimport org.b.B;\nimport org.c.C;\nB',
    ],
    ['after the package when there are none', 'org.B', 'package p;\n\n', 'package p;\n\nimport org.B;\n\nB'],
    ['in place of the one that is no longer used', 'org.B', 'import org.Old;\n', 'import org.B;\nB'],
    ['but not where a wildcard serves', 'org.B', 'import org.*;\n', 'import org.*;\nB'],
    ['nor where the name is taken', 'org.B', 'import other.B;\n', 'import other.B;\norg.B'],
    [
      'and one that Javadoc needs stays',
      'p.B',
      'package p;\nimport org.Old;\n/** {@link Old} */\n',
      'package p;\nimport org.Old;\n/** {@link Old} */\nB',
    ],
  ])('are added %s', async (_, type, before, after) => {
    expect(await using(type, before)).toBe(after);
  });

  it("follow Kotlin's syntax and aliases", async () => {
    expect(await using('org.B', 'import java.time.Clock\n', 'A.kt')).toBe('import org.B\nimport java.time.Clock\nB');
    expect(await using('org.B', 'import org.B as C\n', 'A.kt')).toBe('import org.B as C\nC');
  });
});
