import { XMLValidator } from 'fast-xml-parser';
import { expect } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { type EngineOptions, openProject, runEngine } from '../../src/engine/engine.ts';
import type { Finding, Hint, KeptBehaviour } from '../../src/engine/result.ts';
import type { Rule } from '../../src/engine/rule.ts';
import { loadGrammar } from '../../src/syntax/parser.ts';
import { languageOf, readOutline } from '../../src/syntax/source-outline.ts';
import { decode } from '../../src/text/encoding.ts';
import { newTextFile } from '../../src/text/text-file.ts';

type Texts = Record<string, string>;
type Contents = Record<string, string | Uint8Array>;
/** Only the fields given are compared; a text field may be a pattern. */
type Like<Item> = { [Key in keyof Item]?: Item[Key] extends string ? Item[Key] | RegExp : Item[Key] };

export interface RuleCase {
  before: Texts;
  /** The files that change, in full; `null` for a deleted one. */
  after?: Record<string, string | null>;
  /** All of them, in the result's order: none unless given. */
  findings?: Like<Finding>[];
  /** Checked only when given. */
  kept?: Like<KeptBehaviour>[];
  hints?: Like<Hint>[];
  options?: EngineOptions;
}

/** A template without its common indentation and first line break. Backslashes stay as written, but for \` and \$. */
export function code(strings: TemplateStringsArray, ...values: unknown[]) {
  const raw = strings.raw.map((part) => part.replace(/\\([`$])/g, '$1'));
  const margins = [...raw.join('x').matchAll(/\n( *)(?=[^ \n])/g)].map((match) => match[1]!.length);
  const margin = new RegExp(`\\n {0,${margins.length > 0 ? Math.min(...margins) : 0}}`, 'g');
  const dedented = raw.map((part) => part.replace(margin, '\n'));
  dedented[0] = dedented[0]!.replace(/^\n/, '');
  dedented.push(dedented.pop()!.replace(/\n +$/, '\n'));
  return String.raw({ raw: dedented }, ...values);
}

/** Dependencies are `group:artifact[:version[:scope]]`. */
export function pom({ boot = '2.7.18', dependencies = [] }: { boot?: string; dependencies?: string[] } = {}) {
  const declared = dependencies.map((coordinate) => {
    const [groupId, artifactId, version, scope] = coordinate.split(':');
    const fields = Object.entries({ groupId, artifactId, version, scope }).filter(([, value]) => value);
    return `    <dependency>\n${fields.map(([name, value]) => `      <${name}>${value}</${name}>\n`).join('')}    </dependency>\n`;
  });
  return code`
    <project>
      <modelVersion>4.0.0</modelVersion>
      <parent>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-starter-parent</artifactId>
        <version>${boot}</version>
      </parent>
      <groupId>com.example</groupId>
      <artifactId>app</artifactId>
      <version>1.0</version>
    ${declared.length > 0 ? `  <dependencies>\n${declared.join('')}  </dependencies>\n` : ''}</project>
  `;
}

/** The files as the engine takes them, with a Boot 2.7 POM when they have no build. */
export function snapshotOf(files: Contents) {
  const all = withBuild(files);
  return { paths: Object.keys(all), read: (path: string) => Buffer.from(all[path]!) };
}

export async function projectOf(files: Contents) {
  return (await openProject(snapshotOf(files), { rerun: true })).original;
}

/** The result, with `texts`: every file as the rules left it. */
export async function runRules(rules: Rule | readonly Rule[], files: Contents, options: EngineOptions = {}) {
  const result = await runEngine([rules].flat(), snapshotOf(files), { strict: true, ...options });
  const texts: Texts = Object.fromEntries(
    Object.entries(withBuild(files)).map(([path, content]) => [path, decode(Buffer.from(content)).text]),
  );
  for (const { path, after } of result.files) {
    if (after === undefined) delete texts[path];
    else texts[path] = decode(after).text;
  }
  return { ...result, texts };
}

/** Checks exact output, output that parses, the findings, and that a second run changes nothing. */
export async function checkRule(rules: Rule | readonly Rule[], ruleCase: RuleCase) {
  const result = await runRules(rules, ruleCase.before, ruleCase.options);
  const before = withBuild(ruleCase.before);
  const changed = Object.fromEntries(result.files.map(({ path }) => [path, result.texts[path] ?? null]));
  const expected = Object.entries(ruleCase.after ?? {}).filter(([path, text]) => text !== before[path]);
  expect(changed).toEqual(Object.fromEntries(expected));

  for (const [path, text] of Object.entries(changed)) {
    const wasBroken = path in before && (await syntaxErrors(path, before[path]!)).length > 0;
    if (text !== null && !wasBroken) expect(await syntaxErrors(path, text), `${path} must parse`).toEqual([]);
  }
  expect(result.findings).toMatchObject(matchers(ruleCase.findings ?? []));
  if (ruleCase.kept) expect(result.kept).toMatchObject(matchers(ruleCase.kept));
  if (ruleCase.hints) expect(result.hints).toMatchObject(matchers(ruleCase.hints));

  const second = await runRules(rules, result.texts, { ...ruleCase.options, rerun: true });
  expect(second.texts, 'a second run must change nothing').toEqual(result.texts);
  return result;
}

function withBuild<Files extends Contents>(files: Files): Files {
  const hasBuild = Object.keys(files).some((path) => /(^|\/)(pom\.xml|(build|settings)\.gradle(\.kts)?)$/.test(path));
  return hasBuild ? files : { 'pom.xml': pom(), ...files };
}

function matchers(items: object[]) {
  const matcher = (value: unknown) => (value instanceof RegExp ? expect.stringMatching(value) : value);
  return items.map((item) => Object.fromEntries(Object.entries(item).map(([key, value]) => [key, matcher(value)])));
}

async function syntaxErrors(path: string, text: string) {
  const language = languageOf(path);
  if (language !== undefined) {
    await loadGrammar(language);
    return readOutline(newTextFile(path, text)).errors.map(({ start }) => text.slice(start, start + 60));
  }
  if (path.endsWith('.xml')) return [XMLValidator.validate(text)].filter((verdict) => verdict !== true);
  if (!/\.ya?ml$/.test(path)) return [];
  return parseAllDocuments(text.replace(/@[\w.-]+@/g, 'filtered')).flatMap(({ errors }) => errors.map(String));
}
