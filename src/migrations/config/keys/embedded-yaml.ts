import type { Plan } from '../../../engine/rule.ts';
import { readConfigFile } from '../../../project/config/config-file.ts';
import { isApplicationFile } from '../../../project/config/configuration.ts';
import type { Project } from '../../../project/project.ts';
import { readYaml, type YamlPair, yamlPairs } from '../../../syntax/yaml.ts';
import { replace } from '../../../text/edit.ts';
import { indentAt } from '../../../text/indentation.ts';
import { nextLineStart } from '../../../text/lines.ts';
import { newTextFile, spanOf, type TextFile } from '../../../text/text-file.ts';
import { deploymentFilesOf } from '../files.ts';
import { migrateEntries } from './entries.ts';
import type { Judge } from './judge.ts';

/** Migrates an `application.yml` that a Kubernetes ConfigMap holds as a block of text. */
export function migrateEmbeddedYaml(project: Project, plan: Plan, judge: Judge): void {
  for (const file of deploymentFilesOf(project).filter(({ text }) => /\.ya?ml["']?: +\|/.test(text))) {
    for (const pair of readYaml(file).documents.flatMap(({ root }) => yamlPairs(root))) {
      if (!isEmbeddedYaml(file, pair)) continue;
      const block = spanOf(file, nextLineStart(file.text, pair.value.start), pair.end);
      const written = file.text.slice(block.start, block.end);
      const indent = indentAt(written, written.search(/\S/));
      const inner = newTextFile(pair.key, written.replace(new RegExp(`^${indent}`, 'gm'), ''));
      const migrated = migrateEntries(plan, judge, readConfigFile(inner), pair);
      if (migrated !== inner) plan.edit(replace(block, migrated.text.replace(/^(?=.)/gm, indent)));
    }
  }
}

function isEmbeddedYaml(file: TextFile, { key, value }: YamlPair): boolean {
  const isBlock = value.kind === 'scalar' && value.value.trim() !== '' && file.text[value.start] === '|';
  return isBlock && isApplicationFile(key) && !key.endsWith('.properties');
}
