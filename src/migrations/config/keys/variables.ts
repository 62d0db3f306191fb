import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { nextLineStart } from '../../../text/lines.ts';
import { contains } from '../../../text/text-file.ts';
import { groupBy } from '../../../text/group-by.ts';
import { configFilesOf } from '../files.ts';
import { type Judge, rewriteMention } from './judge.ts';
import { changeOf } from './key-change.ts';
import type { Mention } from './mention.ts';
import type { References } from './references.ts';

const CI_SECRET = /\b(?:secrets|vars|var)\.$/;
const READ = /(?:\$\{?|\$env:|%|\benv\.|\bkey: +["']?|getenv\(["'])$/;
const CONTAINER_FILE = /compose|docker|Dockerfile|Containerfile/;
const CONTAINER_SETTING = /(?:\bname: +|\bENV +|\s(?:-e|--env)[ =])["']?$/;
// `name`, then `valueFrom`, `secretKeyRef`, the secret's `name` and its `key`.
const LINES_OF_VALUE_FROM = 5;

/**
 * Renames environment variables where they are set. A variable that something reads by name keeps that name,
 * since its value may come from outside the repository: then only the line that hands it to a container changes.
 */
export function renameVariables(project: Project, plan: Plan, judge: Judge, references: References): void {
  const deployed = references.variablesDeployed.filter(
    ({ before }) => !CI_SECRET.test(before) && !/^\s*#/.test(before),
  );
  for (const [name, mentions] of groupBy(deployed, ({ text }) => text)) {
    const readByApplication = references.variablesRead.filter(({ text }) => text === name);
    if (readByApplication.some((read) => feedsItsOwnKey(project, read))) continue;

    const reads = mentions.filter(({ before }) => READ.test(before));
    const settings = mentions.filter((mention) => !reads.includes(mention));
    const isFree = reads.length === 0 && readByApplication.length === 0 && !settings.some(isPassedThrough);
    const handovers = readByApplication.length > 0 ? [] : settings.filter((it) => isHandover(project, it, reads));
    for (const setting of settings) {
      if (isFree || handovers.includes(setting)) rewriteMention(plan, judge, setting);
      else if (handovers.length === 0 || isInContainer(setting)) reportKept(plan, judge, setting);
    }
  }
}

// With `spring.redis.host: ${SPRING_REDIS_HOST}`, the old variable goes on working once that key is renamed.
function feedsItsOwnKey(project: Project, read: Mention): boolean {
  const config = configFilesOf(project).find(({ path }) => path === read.path);
  const entry = config?.entries.find(({ valueSpan }) => contains(valueSpan, read));
  return entry !== undefined && changeOf(entry.name)?.key === read.change.key;
}

/** Named without a value, so that it is taken from whatever starts the container. */
function isPassedThrough({ before, after }: Mention): boolean {
  return /(?:^\s*- +|\s(?:-e|--env) )["']?$/.test(before) ? !/^_?=/.test(after) : /^:\s*$/.test(after);
}

function isInContainer({ path, before }: Mention): boolean {
  return CONTAINER_SETTING.test(before) || (CONTAINER_FILE.test(path) && /\.ya?ml$/.test(path));
}

function isHandover(project: Project, setting: Mention, reads: readonly Mention[]): boolean {
  const text = project.files.get(setting.path)?.text ?? '';
  let end = setting.end;
  for (let line = setting.before.includes('name:') ? LINES_OF_VALUE_FROM : 1; line > 0; line--)
    end = nextLineStart(text, end);
  return (
    isInContainer(setting) &&
    reads.some((read) => read.path === setting.path && contains({ start: setting.end, end }, read))
  );
}

function reportKept(plan: Plan, judge: Judge, setting: Mention): void {
  const verdict = judge(setting.change, setting.value?.text, setting);
  if (verdict.kind !== 'rename') return rewriteMention(plan, judge, setting);
  plan.report({
    severity: 'review',
    at: setting,
    message: `Spring Boot no longer reads \`${setting.text}\`. It was not renamed, because something else reads or supplies it by that name.`,
    fix: `Give the application the value as \`${setting.spell(verdict.to)}\`.`,
  });
}
