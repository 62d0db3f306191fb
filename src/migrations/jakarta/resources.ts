import type { Plan, Rule } from '../../engine/rule.ts';
import type { Project } from '../../project/project.ts';
import { readYaml, yamlPairs } from '../../syntax/yaml.ts';
import { type Edit, replace } from '../../text/edit.ts';
import { directoryOf, fileNameOf } from '../../text/paths.ts';
import type { TextFile } from '../../text/text-file.ts';
import { javaxNamesIn } from './javax-names.ts';
import { apiOf, isMovedText, JAKARTA_GUIDE } from './packages.ts';

const TEXT_RESOURCE =
  /(?:^|\/)src\/(?:.*\.(?:properties|ya?ml|xml|xjb|factories|jsp[xf]?|tagx?|tld|html|ftlh?|vm|mustache|drl|groovy|scala)|.*META-INF\/services\/[^/]+)$/;
const SERVICE_FILE = /(?:^|\/)META-INF\/services\/javax\.[^/]+$/;

export const jakartaResources: Rule = {
  id: 'jakarta/resources',
  reason:
    'Message keys, settings, service files and templates name the Jakarta EE APIs too; the old names are ignored without an error.',
  guide: JAKARTA_GUIDE,
  apply(project, plan) {
    for (const file of project.filesMatching(TEXT_RESOURCE)) {
      if (!file.text.includes('javax') || fileNameOf(file.path) === 'pom.xml') continue;
      const moved = javaxNamesIn(file).filter(({ name }) => isMovedText(name));
      plan.edit(...moved.map(({ rename }) => rename), ...nestedKeyEdits(file));
    }
    for (const file of project.filesMatching(SERVICE_FILE)) renameServiceFile(file, project, plan);
  },
};

// `javax:` above `persistence:`. Where it also holds `cache:` it stays, and Hibernate still reads the old keys.
function nestedKeyEdits(file: TextFile): Edit[] {
  if (!/\.ya?ml$/.test(file.path)) return [];
  return readYaml(file)
    .documents.flatMap(({ root }) => yamlPairs(root))
    .filter(
      ({ key, value }) =>
        key === 'javax' && value.kind === 'mapping' && value.pairs.every((child) => isMovedText(`javax.${child.key}`)),
    )
    .map(({ keySpan }) => replace(keySpan, 'jakarta'));
}

function renameServiceFile(file: TextFile, project: Project, plan: Plan): void {
  const service = fileNameOf(file.path);
  if (apiOf(service) === undefined) return;
  const renamed = `${directoryOf(file.path)}/${service.replace('javax', 'jakarta')}`;
  if (!project.files.has(renamed)) return plan.moveFile(file.path, renamed);
  plan.report({
    severity: 'review',
    at: file,
    message: `Nothing loads \`${service}\` any more, and the \`jakarta\` service file beside it exists already.`,
    fix: 'Move any provider that the new file lacks into it, and delete this one.',
  });
}
