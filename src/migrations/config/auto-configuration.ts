import type { Plan, Rule } from '../../engine/rule.ts';
import type { Project } from '../../project/project.ts';
import { type Property, readProperties } from '../../syntax/properties.ts';
import { applyEdits, remove } from '../../text/edit.ts';
import { lineStart } from '../../text/lines.ts';
import { directoryOf, joinPath } from '../../text/paths.ts';
import { type Span, spanOf, type TextFile } from '../../text/text-file.ts';

const AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.AutoConfiguration';
const OLD_KEY = 'org.springframework.boot.autoconfigure.EnableAutoConfiguration';
// The management context and the test slices list their configurations under the name of their own annotation.
const OTHER_LISTS =
  /^org\.springframework\.boot\.(?:actuate\.autoconfigure\.web\.ManagementContextConfiguration|test\.autoconfigure\.[\w.]+\.AutoConfigure\w+)$/;

export const autoConfiguration: Rule = {
  id: 'config/auto-configuration',
  reason: 'Boot 3 skips auto-configurations listed in `spring.factories` without an error; it reads an imports file.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#auto-configuration-files',
  apply(project, plan) {
    for (const file of project.filesMatching(/(?:^|\/)META-INF\/spring\.factories$/)) {
      const moving = readProperties(file).filter(({ key }) => key === OLD_KEY || OTHER_LISTS.test(key));
      if (moving.length === 0) continue;
      // Of a key that is there twice, only the last was read.
      for (const property of new Map(moving.map((it) => [it.key, it])).values())
        writeImports(project, plan, file, property);
      const removals = moving.map((property) => remove(file, withHeading(file, property)));
      if (applyEdits(file, removals).text.trim() === '') plan.deleteFile(file.path);
      else plan.edit(...removals);
    }
  },
};

function writeImports(project: Project, plan: Plan, factories: TextFile, property: Property): void {
  const name = property.key === OLD_KEY ? AUTO_CONFIGURATION : property.key;
  const path = joinPath(directoryOf(factories.path), 'spring', `${name}.imports`);
  const existing = project.files.get(path)?.text.trimEnd() ?? '';
  const listed = existing.split('\n').map((line) => line.replace(/#.*/, '').trim());
  const classes = new Set(property.value.split(',').map((it) => it.trim()));
  const missing = [...classes].filter((it) => it !== '' && !listed.includes(it));
  if (missing.length === 0) return;
  const heading = factories.text.slice(withHeading(factories, property).start, property.start).trim();
  plan.writeFile(path, `${[existing, heading, ...missing].filter((part) => part !== '').join('\n')}\n`);
}

/** A property with the comment lines right above it. */
function withHeading({ text }: TextFile, property: Property): Span {
  let start = lineStart(text, property.start);
  while (start > 0 && text.startsWith('#', lineStart(text, start - 1))) start = lineStart(text, start - 1);
  return spanOf(property, start, text.slice(0, property.end).trimEnd().length);
}
