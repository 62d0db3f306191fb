import type { Rule } from '../../engine/rule.ts';
import { isAtOrUnder } from '../../project/config/keys.ts';
import type { Project } from '../../project/project.ts';
import type { Span } from '../../text/text-file.ts';
import { oldBootOf } from '../shared/old-boot.ts';
import { configFilesOf } from './files.ts';
import { changeOf, propertyRules } from './keys/key-change.ts';
import { isStillRead, verdictOn } from './keys/verdict.ts';

interface Renamed {
  readonly from: string;
  readonly to: string;
  readonly at: Span;
}

// These connect to localhost with no key at all, so a repository may show nothing of how they are set in production.
const CLIENTS = [
  { starter: 'spring-boot-starter-data-redis*', family: 'spring.redis' },
  { starter: 'spring-boot-starter-data-cassandra*', family: 'spring.data.cassandra' },
];

/** Runs before the keys are renamed. */
export const externalKeys: Rule = {
  id: 'config/external-keys',
  reason: 'Settings held outside the repository need the new keys too.',
  guide:
    'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#configuration-properties-migration',
  apply(project, plan) {
    const renamed = [...renamedEntries(project), ...renamedClients(project)];
    const [first] = renamed;
    if (first === undefined) return;
    const pairs = new Set(renamed.map(({ from, to }) => `\`${from}\` is now \`${to}\``));
    plan.report({
      severity: 'review',
      at: first.at,
      message: `Environment variables, arguments and config servers outside this repository must not use these old keys: ${[...pairs].join(', ')}.`,
      fix: 'Rename them there when you deploy. As a variable, a key is in upper case, with `_` for each dot and no dashes.',
    });
  },
};

function renamedEntries(project: Project): Renamed[] {
  const entries = configFilesOf(project).flatMap((config) => (config.isTest ? [] : config.entries));
  return entries.flatMap((entry) => {
    const change = changeOf(entry.key);
    if (change === undefined || /^(?:spring\.profiles|logging\.level)/.test(change.key)) return [];
    // An endpoint's `enabled` still works, but Boot refuses to start when it also finds the new `access`.
    if (isStillRead(change) && !change.key.startsWith('management.endpoint')) return [];
    const verdict = verdictOn(change, entry.value, oldBootOf(project, entry));
    if (verdict.kind !== 'rename') return [];
    return familyOf(entry.key, entry) ?? { from: change.key, to: changeOf(change.key)?.to ?? verdict.to, at: entry };
  });
}

function renamedClients(project: Project): Renamed[] {
  return project.modules.flatMap((module) =>
    CLIENTS.flatMap(({ starter, family }) => {
      const dependency = project.findDependency(module, `org.springframework.boot:${starter}`);
      return (dependency && familyOf(family, dependency)) ?? [];
    }),
  );
}

function familyOf(key: string, at: Span): Renamed | undefined {
  const family = propertyRules().families.find(({ from }) => isAtOrUnder(key, from));
  return family && { from: `${family.from}.*`, to: `${family.to}.*`, at };
}
