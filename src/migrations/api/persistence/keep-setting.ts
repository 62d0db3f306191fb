import type { Plan } from '../../../engine/rule.ts';
import { addEntry } from '../../../project/config/add-entry.ts';
import { readConfigFile } from '../../../project/config/config-file.ts';
import type { Project } from '../../../project/project.ts';
import { joinPath } from '../../../text/paths.ts';
import { keepDefault, keptAs, type OldDefault } from '../../shared/keep-default.ts';

type Place = { readonly path: string };

const OWN_FACTORY = /(?:new |= |class="[\w.]+\.)Local(?:ContainerEntityManager|Session)FactoryB(?:ean|uilder)\b/;

/** Writes out an old default for the code in these files. The key is Hibernate's own, without Boot's prefix. */
export function keepSetting(project: Project, plan: Plan, files: readonly Place[], setting: OldDefault): void {
  if (files.length === 0) return;
  const owners = new Set(files.flatMap(({ path }) => project.modulesOf(path)));
  // `spring.jpa.properties` reaches only the factory that Boot builds, while every factory reads `hibernate.properties`.
  const factories = [
    ...project.sourcesMentioning('FactoryB'),
    ...project.filesMatching(/\/resources\/.*\.xml$/),
  ].filter(({ path, text }) => path.includes('src/main/') && OWN_FACTORY.test(text));
  const builders = new Set(factories.flatMap(({ path }) => project.modulesOf(path)));
  if (builders.size === 0) {
    for (const module of owners) keepDefault(plan, module, { ...setting, key: `spring.jpa.properties.${setting.key}` });
  }
  for (const { directory } of builders) {
    const fileIn = (sourceSet: string): string =>
      joinPath(directory, 'src', sourceSet, 'resources/hibernate.properties');
    plan.afterwards(({ files: current }, later) => {
      if (!current.has(fileIn('main'))) later.writeFile(fileIn('main'), '');
    });
    for (const path of ['main', 'test'].map(fileIn))
      plan.afterwards((current, later) => addTo(current, later, path, setting));
  }
}

function addTo(project: Project, plan: Plan, path: string, setting: OldDefault): void {
  const file = project.files.get(path);
  if (file === undefined || file.text.includes(setting.key)) return;
  const edit = addEntry(readConfigFile(file), setting);
  plan.edit(edit);
  plan.keep({ at: edit, ...keptAs(setting) });
}
