import type { Rule } from '../../../engine/rule.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { spanOf, type TextFile } from '../../../text/text-file.ts';
import { filesAroundBuild, LAUNCHING_FILE } from './jdk-files.ts';

const LAUNCHER = /org\.springframework\.boot\.loader\.(?=(?:Jar|War|Properties)Launcher\b)/g;
const LAYER_TOOLS =
  /-Djarmode=(layertools)(?:[ \t]|\\\r?\n)+-jar(?:[ \t]|\\\r?\n)+\S+[ \t]+(extract|list)((?:[ \t]+--destination[ \t]+\S+)?)(?=[ \t]*(?:$|[\\&;|]))/dgm;

export const launcherRule: Rule = {
  id: 'build/jar-launcher',
  reason: "Spring Boot 3.2 moved the jar's launcher classes, and 3.3 replaced the `layertools` mode with `tools`.",
  guide: 'https://docs.spring.io/spring-boot/3.5/reference/packaging/container-images/dockerfiles.html',
  apply(project, plan) {
    for (const file of filesAroundBuild(project, LAUNCHING_FILE)) {
      for (const { 0: name, index } of file.text.matchAll(LAUNCHER))
        plan.edit(insert(file, index + name.length, 'launch.'));
      for (const match of file.text.matchAll(LAYER_TOOLS)) plan.edit(...toToolsMode(file, match));
    }
  },
};

/** With these options, `tools` writes the same folders to the same place. */
function toToolsMode(file: TextFile, { 2: command, 3: destination, indices }: RegExpExecArray): Edit[] {
  const [mode, verb] = [1, 2].map((group) => spanOf(file, ...(indices?.[group] ?? [0, 0])));
  if (mode === undefined || verb === undefined) return [];
  const extract = `extract --layers --launcher --force${destination ? '' : ' --destination .'}`;
  return [replace(mode, 'tools'), replace(verb, command === 'list' ? 'list-layers' : extract)];
}
