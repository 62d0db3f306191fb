import { callsOf, firstArgument, literalOf, namedArgument, namesOf } from '../../syntax/gradle/queries.ts';
import type { Expression, Statement } from '../../syntax/gradle/script.ts';

/** A statement that names a plugin, by its id or through a catalog. */
export interface PluginRequest {
  readonly id: string | undefined;
  readonly alias: Expression | undefined;
  readonly version: Expression | undefined;
  /** False for `apply false`. */
  readonly isApplied: boolean;
}

const SHORT_IDS: Readonly<Record<string, string>> = {
  kotlin: 'org.jetbrains.kotlin.jvm',
  'kotlin-spring': 'org.jetbrains.kotlin.plugin.spring',
  'kotlin-jpa': 'org.jetbrains.kotlin.plugin.jpa',
  'kotlin-allopen': 'org.jetbrains.kotlin.plugin.allopen',
  'kotlin-noarg': 'org.jetbrains.kotlin.plugin.noarg',
  'kotlin-kapt': 'org.jetbrains.kotlin.kapt',
  JavaPlugin: 'java',
  JavaLibraryPlugin: 'java-library',
};

export function pluginRequestOf(statement: Statement): PluginRequest | undefined {
  const [first, ...modifiers] = statement.calls;
  if (first === undefined || statement.assignment !== undefined) return undefined;
  if (statement.scope.at(-1)?.name !== 'plugins' || statement.scope.at(-2)?.name === 'gradlePlugin') {
    const id = appliedId(statement);
    return id === undefined ? undefined : { id: fullId(id), alias: undefined, version: undefined, isApplied: true };
  }
  const modifier = (name: string): Expression | undefined =>
    firstArgument(modifiers.find((call) => call.name === name));
  const argument = firstArgument(first);
  const written = argument === undefined ? first.name : literalOf(argument);
  if (first.block !== undefined || (written === undefined && first.name !== 'alias')) return undefined;
  return {
    id: first.name === 'kotlin' ? `org.jetbrains.kotlin.${written}` : written && fullId(written),
    alias: first.name === 'alias' ? argument : undefined,
    version: modifier('version'),
    isApplied: callsOf(modifier('apply'))[0]?.name !== 'false',
  };
}

/** `apply plugin: 'x'`, `apply { plugin('x') }`, `plugins.apply('x')` and `apply<X>()`. */
function appliedId({ calls, scope }: Statement): string | undefined {
  const last = calls.at(-1);
  const [receiver, name] = ['', ...namesOf([...scope, ...calls])].slice(-2);
  const isPositional =
    (name === 'plugin' && receiver === 'apply') ||
    (name === 'apply' && (receiver === 'plugins' || receiver === 'pluginManager'));
  if (!isPositional && name !== 'apply') return undefined;
  const argument = isPositional ? firstArgument(last) : namedArgument(last?.arguments, 'plugin')?.value;
  return literalOf(argument) ?? last?.typeArgument ?? callsOf(argument)[0]?.name;
}

function fullId(id: string): string {
  return Object.hasOwn(SHORT_IDS, id) ? (SHORT_IDS[id] ?? id) : id.replace(/^org\.gradle\.(?=[\w-]+$)/, '');
}
