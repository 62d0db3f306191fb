import type { Plan } from '../../../engine/rule.ts';
import type { ConfigDocument, ConfigEntry, ConfigFile } from '../../../project/config/config-file.ts';
import { isApplicationFile } from '../../../project/config/configuration.ts';
import { uniformKey } from '../../../project/config/keys.ts';
import type { Span, TextFile } from '../../../text/text-file.ts';
import { groupBy } from '../../../text/group-by.ts';
import { codeList } from '../../../text/code-list.ts';
import type { Rewrite } from '../rewrite/rewrite.ts';
import { rewriteEntries } from '../rewrite/rewrite-entries.ts';
import type { Judge } from './judge.ts';
import { changeOf } from './key-change.ts';
import type { Problem } from './verdict.ts';

interface EntryProblem extends Problem {
  readonly entry: ConfigEntry;
}

/** The file with its keys migrated. What is left is reported at its entry, or at `host` for a file within a file. */
export function migrateEntries(plan: Plan, judge: Judge, config: ConfigFile, host?: Span): TextFile {
  const rewrites = new Map<ConfigEntry, Rewrite>();
  const problems: EntryProblem[] = [];
  for (const document of config.documents) {
    const taken = currentValuesOf(document);
    for (const entry of document.entries) {
      const change = changeOf(entry.name);
      const verdict = change && judge(change, entry.value, host ?? entry);
      if (verdict?.kind === 'delete') {
        rewrites.set(entry, { to: undefined });
      } else if (verdict?.kind === 'rename') {
        const own = { source: uniformKey(entry.name), value: verdict.value ?? entry.value };
        const rival = taken.get(uniformKey(verdict.to)) ?? own;
        taken.set(uniformKey(verdict.to), rival);
        if (rival.source === own.source) rewrites.set(entry, verdict);
        else if (rival.value === own.value) rewrites.set(entry, { to: undefined });
        else problems.push(conflictOf(entry, verdict.to));
      } else if (verdict?.kind === 'report' || (verdict?.kind === 'inert' && isApplicationFile(config.path))) {
        problems.push({ ...verdict, entry });
      }
    }
  }
  const { file, refused } = rewriteEntries(config, rewrites);
  report(plan, [...problems, ...refused.map((entry) => refusalOf(entry, rewrites.get(entry)?.to))], host);
  return file;
}

function currentValuesOf({ entries }: ConfigDocument): Map<string, { source: string; value: string }> {
  return new Map(entries.map(({ name, value }) => [uniformKey(name), { source: uniformKey(name), value }]));
}

function conflictOf(entry: ConfigEntry, to: string): EntryProblem {
  const what = `is replaced by \`${to}\`, which this document already sets to another value`;
  return {
    entry,
    severity: 'review',
    what,
    fix: `Give \`${to}\` the value that should apply, and delete the old key.`,
  };
}

function refusalOf(entry: ConfigEntry, to: string | undefined): EntryProblem {
  const what = 'is no longer read, but editing it here would change other values, such as those that share an anchor';
  return { entry, severity: 'review', what, fix: to === undefined ? 'Delete it.' : `Move it to \`${to}\`.` };
}

// Keys that share a fix, such as all of `spring.jta`, are one piece of work.
function report(plan: Plan, problems: readonly EntryProblem[], host: Span | undefined): void {
  for (const [first, ...others] of groupBy(problems, ({ what, fix }) => what + fix).values()) {
    const likewise =
      others.length === 0 ? '' : ` The same goes for ${codeList(others.map(({ entry }) => entry.name))}.`;
    const message = `\`${first.entry.name}\` ${first.what}.${likewise}`;
    plan.report({ severity: first.severity, at: host ?? first.entry, message, fix: first.fix });
  }
}
