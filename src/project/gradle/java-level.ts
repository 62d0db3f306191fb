import { configures, firstArgument, settingOf, sourceOf } from '../../syntax/gradle/queries.ts';
import type { Expression, Statement } from '../../syntax/gradle/script.ts';
import { type Edit, replace } from '../../text/edit.ts';
import type { Span } from '../../text/text-file.ts';
import type { Directive } from './directives.ts';
import { dereference, type Lookup, valueOf } from './values.ts';

/** A setting that names a Java version, followed to the literal that gives it. */
export interface JavaLevel {
  readonly kind: 'compatibility' | 'toolchain' | 'kotlin';
  readonly statement: Statement;
  /** None when the build computes it. */
  readonly version: number | undefined;
  /** It repeats another level, or that of the JDK. */
  readonly isDerived: boolean;
  set(version: number): Edit[];
}

const CONSTANT = /^(VERSION|JVM)_(?:1_)?(\d+)$/;

export function javaLevelsOf(directives: readonly Directive[], lookup: Lookup): JavaLevel[] {
  return directives.flatMap(({ script, statement }) => {
    const setting = settingOf(statement);
    const kind = setting && kindOf(setting.name, statement);
    if (setting === undefined || kind === undefined) return [];
    const literal = levelIn(setting.value, lookup, 0);
    const set = (version: number): Edit[] => (literal ? [replace(literal.span, `${literal.prefix}${version}`)] : []);
    const isDerived = /Compatibility|languageVersion|current\(\)/.test(sourceOf(script, setting.value));
    return [{ kind, statement, version: literal?.version, isDerived, set }];
  });
}

function kindOf(name: string, statement: Statement): JavaLevel['kind'] | undefined {
  if (configures(statement, /^(?:idea|eclipse|android)$/)) return undefined;
  if (name === 'sourceCompatibility' || name === 'targetCompatibility') return 'compatibility';
  if (name === 'release' && configures(statement, /^options$/)) return 'compatibility';
  if (name === 'jvmTarget') return 'kotlin';
  const isToolchain = name === 'languageVersion' && configures(statement, /[tT]oolchain$|^(?:launcher|compiler)For$/);
  return isToolchain || name === 'jvmToolchain' ? 'toolchain' : undefined;
}

/** Sees through `JavaLanguageVersion.of(x)`, `JavaVersion.toVersion(x)` and `JavaVersion.VERSION_11.toString()`. */
function levelIn(
  expression: Expression,
  lookup: Lookup,
  depth: number,
): { span: Span; prefix: string; version: number } | undefined {
  const target = dereference(expression, lookup);
  const calls = target.kind === 'chain' ? target.calls : [];
  for (const { name, nameSpan } of calls) {
    const [, prefix, version] = CONSTANT.exec(name) ?? [];
    if (version !== undefined) return { span: nameSpan, prefix: `${prefix}_`, version: Number(version) };
  }
  const converted = firstArgument(
    calls.find(({ name }) => /^(?:of|toVersion|fromTarget|valueOf|parseInt)$/.test(name)),
  );
  const inner =
    converted ?? (target.kind === 'string' && target.parts.length === 1 ? target.parts[0]?.code : undefined);
  if (inner !== undefined) return depth < 5 ? levelIn(inner, lookup, depth + 1) : undefined;
  const value = valueOf(target, lookup);
  const [, prefix = '', version] = /^(VERSION_)?(?:1[._])?(\d+)(?:\.0)?$/.exec(value.value ?? '') ?? [];
  return version === undefined ? undefined : { span: value, prefix, version: Number(version) };
}
