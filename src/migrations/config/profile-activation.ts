import type { Plan, Rule } from '../../engine/rule.ts';
import type { ConfigEntry, ConfigFile } from '../../project/config/config-file.ts';
import { Configuration, configurationOf } from '../../project/config/configuration.ts';
import type { Project } from '../../project/project.ts';
import { editsTowards } from '../../text/differences.ts';
import { groupBy } from '../../text/group-by.ts';
import { fileNameOf } from '../../text/paths.ts';
import { ensureProperty } from '../shared/ensure-property.ts';
import { configFilesOf } from './files.ts';
import { rewriteEntries } from './rewrite/rewrite-entries.ts';

const INCLUDE = 'spring.profiles.include';
const PROFILE_NAMES = /^[\w-]+(?:\s*,\s*[\w-]+)*$/;

export const profileActivation: Rule = {
  id: 'config/profile-activation',
  reason: 'Since Boot 2.4, a file or document for one profile may not activate others; profile groups do that.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-Config-Data-Migration-Guide#profile-groups',
  apply(project, plan) {
    // File by file, so that each sees the groups that those before it became.
    for (const { path } of configFilesOf(project).filter((config) => activationsIn(config).length > 0)) {
      plan.afterwards((current, later) => {
        for (const config of configFilesOf(current).filter((it) => it.path === path))
          migrateFile(current, later, config);
      });
    }
  },
};

function activationsIn(config: ConfigFile): ConfigEntry[] {
  const entries = new Configuration([config]).find(INCLUDE, 'spring.profiles.active', 'spring.profiles.default');
  return entries.filter(({ profile }) => profile !== undefined);
}

function migrateFile(project: Project, plan: Plan, config: ConfigFile): void {
  const activations = activationsIn(config);
  const includes = groupBy(
    activations.filter(({ key }) => key.startsWith(INCLUDE)),
    ({ profile }) => profile ?? '',
  );
  // Once a profile was active, Boot 2.3 ignored any further `active`. Only the default profile could still use it.
  const ignored = activations.filter(
    ({ key, profile }) => !key.startsWith(INCLUDE) && !/\bdefault\b|!/.test(profile ?? ''),
  );
  const grouped = [...includes].filter(([profiles, entries]) =>
    canGroup(project, config, profiles, membersOf(entries)),
  );

  const obsolete = [...ignored, ...grouped.flatMap(([, entries]) => entries)];
  const { file, refused } = rewriteEntries(config, new Map(obsolete.map((entry) => [entry, { to: undefined }])));
  plan.edit(...editsTowards(config.file, file.text));
  for (const [profiles, entries] of grouped.filter(([, all]) => membersOf(all) !== '')) {
    for (const key of groupKeysOf(profiles)) {
      ensureProperty(plan, config, { key, value: membersOf(entries), comment: 'Activated along with this profile' });
    }
  }

  const left = activations.filter((entry) => !obsolete.includes(entry) || refused.includes(entry));
  for (const entry of left.filter(({ key }) => !/\[[1-9]\d*\]$/.test(key))) {
    plan.report({
      severity: 'blocker',
      at: entry,
      message: `\`${entry.key}\` is not allowed in configuration for the profile \`${entry.profile}\`: Boot refuses to start.`,
      fix: 'List the profiles under `spring.profiles.group.<profile>` in the main configuration, and delete this key.',
    });
  }
}

function canGroup(project: Project, config: ConfigFile, profiles: string, members: string): boolean {
  const [module] = project.modulesOf(config.path);
  // The bootstrap context is set up before the main configuration, and so before its groups.
  if (module === undefined || !PROFILE_NAMES.test(profiles) || !fileNameOf(config.path).startsWith('application')) {
    return false;
  }
  const configuration = configurationOf(project, module);
  return groupKeysOf(profiles).every((key) => [members, ''].includes(configuration.valuesOf(key).join(',')));
}

function groupKeysOf(profiles: string): string[] {
  return profiles.split(',').map((profile) => `spring.profiles.group.${profile.trim()}`);
}

function membersOf(entries: readonly ConfigEntry[]): string {
  const members = entries.flatMap(({ value }) => value.split(',')).map((member) => member.trim());
  return members.filter((member) => member !== '').join(',');
}
