import type { Directive } from '../../../../project/gradle/directives.ts';
import type { GradleProject } from '../../../../project/gradle/project.ts';
import { configures, itemsOf, literalOf, sourceOf } from '../../../../syntax/gradle/queries.ts';
import type { Script, Statement } from '../../../../syntax/gradle/script.ts';
import { asCode, nested, quoted, removeStatement, removeWithEmptyBlocks } from '../../../../syntax/gradle/writing.ts';
import type { Edit } from '../../../../text/edit.ts';
import { removeItems } from '../../../../text/lists.ts';
import { OBSOLETE_ARGUMENT } from '../../../shared/spring-native.ts';
import { addBehind, isBehind, NATIVE_GATE } from './gate.ts';

const OF_PLUGIN = /^(?:graalvmNative|native(?:Build|Compile|Run|Test|TestCompile))$/;
/** Extensions of the first releases of the plugin, and the binaries that they configured. */
const BINARIES: Readonly<Record<string, string>> = { nativeBuild: 'main', nativeTest: 'test' };
const EXTENSION = 'org.graalvm.buildtools.gradle.dsl.GraalVMExtension';

export function removeObsoleteArguments({ directives }: GradleProject): Edit[] {
  return directives.flatMap(({ script, statement }) => {
    if (!configures(statement, OF_PLUGIN) || !configures(statement, /^buildArgs$/)) return [];
    const given = statement.calls.at(-1)?.arguments ?? [];
    const all = itemsOf(statement.assignment?.value ?? given[0]?.value) ?? given;
    const obsolete = all.filter(({ value }) => OBSOLETE_ARGUMENT.test(literalOf(value) ?? ''));
    if (obsolete.length === 0) return [];
    if (obsolete.length === all.length) return removeWithEmptyBlocks(script, [statement]);
    return removeItems(all, obsolete);
  });
}

/** What configures the native plugin, or asks the buildpack for a native image, can run only where the plugin is applied. */
export function moveSettingsBehindGate(project: GradleProject): Edit[] {
  const isNative = ({ script, statement }: Directive): boolean =>
    configures(statement, OF_PLUGIN) ||
    (configures(statement, /^bootBuildImage$/i) && /BP_(?:BOOT_)?NATIVE_IMAGE\b/.test(sourceOf(script, statement)));
  const moved = project.directives.filter((directive) => {
    const { script, statement, blocks } = directive;
    const isOutermost = blocks.length === 0 || blocks.join() === 'tasks';
    return (
      script === project.layout.script &&
      isOutermost &&
      !isBehind(NATIVE_GATE, script, statement) &&
      isNative(directive)
    );
  });
  if (moved.length === 0) return [];
  const code = (): string =>
    moved
      .map(({ script, statement, blocks }) =>
        blocks.length === 0 ? rewritten(script, statement) : nested('tasks', asCode(script, statement)),
      )
      .join('\n\n');
  return [
    ...moved.map(({ script, statement }) => removeStatement(script, statement)),
    ...addBehind(NATIVE_GATE, project, code),
  ];
}

/** Kotlin has no accessors for a plugin that is applied by a call. */
function rewritten(script: Script, statement: Statement): string {
  const code = asCode(script, statement);
  const name = statement.calls[0]?.name ?? '';
  const extension = script.dialect === 'groovy' ? 'graalvmNative' : `configure<${EXTENSION}>`;
  const binary = Object.hasOwn(BINARIES, name) && statement.calls.length === 1 ? BINARIES[name] : undefined;
  if (binary !== undefined)
    return nested(extension, `binaries.named(${quoted(script, binary)})${code.slice(name.length)}`);
  if (name !== 'graalvmNative' || script.dialect === 'groovy') return code;
  return (statement.calls.length === 1 ? extension : `the<${EXTENSION}>()`) + code.slice(name.length);
}
