import type { Plan, Rule } from '../../../engine/rule.ts';
import {
  readYaml,
  yamlAt,
  type YamlNode,
  yamlPairs,
  type YamlScalar,
  type YamlSequence,
} from '../../../syntax/yaml.ts';
import { type Edit, remove, replace } from '../../../text/edit.ts';
import { removeItems } from '../../../text/lists.ts';
import { lineEnd, lineStart } from '../../../text/lines.ts';
import { fileNameOf } from '../../../text/paths.ts';
import { spanOf, type TextFile } from '../../../text/text-file.ts';
import { SYSTEM_REQUIREMENTS } from '../guides.ts';
import { filesAroundBuild, neededJava, raised } from './jdk-files.ts';

const GITHUB = /^\.github\/(?:workflows\/[^/]+|actions\/.*)$/;
const EXPRESSION = /^\$\{\{\s*(matrix|env|inputs)\.([\w.-]+)\s*\}\}$/;
const JAVA = /^(?<prefix>(?:open|oracle)jdk|)(?:1\.(?=\d\b))?(?<java>\d+)[\w.+-]*$/;

export const pipelinesRule: Rule = {
  id: 'build/jdk-pipelines',
  reason: 'Continuous integration must build with the Java that the code is now compiled for.',
  guide: SYSTEM_REQUIREMENTS,
  apply(project, plan) {
    const java = neededJava(project, plan);
    for (const file of filesAroundBuild(project, /.*\.ya?ml/)) {
      const isTravis = fileNameOf(file.path) === '.travis.yml';
      if (!(isTravis || GITHUB.test(file.path)) || !/jdk|java-version|gradle-version/.test(file.text)) continue;
      const { documents, problem } = readYaml(file);
      if (problem !== undefined) {
        const message = `This pipeline could not be read, so its Java was not raised: ${problem.cause}`;
        plan.report({ severity: 'review', at: problem, message, fix: `Make it use Java ${java}.` });
      }
      const root = documents[0]?.root;
      if (isTravis)
        plan.edit(...yamlPairs(root).flatMap(({ key, value }) => (key === 'jdk' ? raiseAll(file, value, java) : [])));
      else raiseWorkflow(file, root, java, plan);
    }
  },
};

function raiseWorkflow(file: TextFile, root: YamlNode | undefined, java: number, plan: Plan): void {
  const jobs = yamlAt(root, 'jobs');
  for (const job of jobs?.kind === 'mapping' ? jobs.pairs.map(({ value }) => value) : [yamlAt(root, 'runs')]) {
    for (const step of [job, ...itemsOf(yamlAt(job, 'steps'))]) {
      const gradle = yamlAt(step, 'with', 'gradle-version');
      const nextGradle =
        gradle?.kind === 'scalar' && /^\d/.test(gradle.value) && raised('{gradle}', { gradle: gradle.value }, java);
      if (nextGradle) plan.edit(rewritten(file, gradle, nextGradle));

      const version = yamlAt(step, 'with', 'java-version');
      if (version?.kind !== 'scalar') continue;
      const sources = sourcesOf(version, job, root);
      const edits = sources.flatMap((source) => raiseAll(file, source, java));
      plan.edit(...edits, ...(edits.length > 0 ? renameStep(file, yamlAt(step, 'name'), java) : []));
      if (sources.length === 0) {
        const message = 'This Java version does not come from the workflow itself, so it was not raised.';
        plan.report({ severity: 'review', at: version, message, fix: `Make sure it is ${java} or later.` });
      }
    }
  }
}

/** The nodes that hold the values of a `java-version`. */
function sourcesOf(version: YamlScalar, job: YamlNode | undefined, root: YamlNode | undefined): YamlNode[] {
  if (!version.value.includes('${{')) return [version];
  const [, context, path = ''] = EXPRESSION.exec(version.value) ?? [];
  const keys = path.split('.');
  const [first = '', ...rest] = keys;
  const matrix = yamlAt(job, 'strategy', 'matrix');
  const triggers = ['workflow_call', 'workflow_dispatch'].map((trigger) => yamlAt(root, 'on', trigger));
  const axis = yamlAt(matrix, first);
  const candidates: Record<string, (YamlNode | undefined)[]> = {
    env: [yamlAt(job, 'env', path) ?? yamlAt(root, 'env', path)],
    inputs: [root, ...triggers].map((owner) => yamlAt(owner, 'inputs', path, 'default')),
    matrix: [
      ...(rest.length === 0 ? [axis] : itemsOf(axis).map((item) => yamlAt(item, ...rest))),
      ...itemsOf(yamlAt(matrix, 'include')).map((item) => yamlAt(item, ...keys)),
    ],
  };
  const found = (candidates[context ?? ''] ?? []).flatMap((node) => node ?? []);
  return found.filter((node) => node.kind !== 'scalar' || !node.value.includes('${{'));
}

/** Raises a version, or each of a list, where old ones that would only repeat another are dropped. */
function raiseAll(file: TextFile, node: YamlNode, java: number): Edit[] {
  const versions = (node.kind === 'sequence' ? node.items : [node]).flatMap((item) => {
    const groups = item.kind === 'scalar' ? JAVA.exec(item.value)?.groups : undefined;
    return item.kind === 'scalar' && groups
      ? { item, java: Number(groups.java), prefix: groups.prefix ? 'openjdk' : '' }
      : [];
  });
  const old = versions.filter((version) => version.java < java);
  const kept = versions.some((version) => version.java === java) ? undefined : old[0];
  const dropped = old.filter((version) => version !== kept).map(({ item }) => item);
  return [
    ...(kept ? [rewritten(file, kept.item, kept.prefix + java)] : []),
    ...(node.kind === 'sequence' ? removeFromList(file, node, dropped) : []),
  ];
}

function removeFromList(file: TextFile, list: YamlSequence, dropped: readonly YamlNode[]): Edit[] {
  if (list.isFlow) return removeItems(list.items, dropped);
  return dropped.map(({ start, end }) =>
    remove(file, spanOf(file, lineStart(file.text, start), lineEnd(file.text, end))),
  );
}

/** `Set up JDK 11` would no longer be true. */
function renameStep(file: TextFile, name: YamlNode | undefined, java: number): Edit[] {
  if (name?.kind !== 'scalar') return [];
  const written = file.text.slice(name.start, name.end);
  return [replace(name, written.replace(/(?<=(?:jdk|java)[ -]?)\d+(?:\.[\dx]+)*/i, String(java)))];
}

function rewritten(file: TextFile, scalar: YamlScalar, value: string): Edit {
  return replace(scalar, file.text.slice(scalar.start, scalar.end).replace(scalar.value, value));
}

function itemsOf(node: YamlNode | undefined): readonly YamlNode[] {
  return node?.kind === 'sequence' ? node.items : [];
}
