import type { Severity } from '../../../engine/result.ts';
import { targets } from '../../../tables/targets.ts';
import { isOlder } from '../../../text/version.ts';
import type { KeyChange } from './key-change.ts';

export interface Problem {
  readonly severity: Severity;
  /** Follows the key in a sentence. */
  readonly what: string;
  readonly fix: string;
}

/** `inert`: the application's old Boot ignored the key already, so renaming it would switch a setting on. */
export type Verdict =
  | { readonly kind: 'rename'; readonly to: string; readonly value: string | undefined }
  | { readonly kind: 'delete' | 'leave' }
  | ({ readonly kind: 'report' | 'inert' } & Problem);

const BOOLEANS: Readonly<Record<string, string>> = { on: 'true', yes: 'true', off: 'false', no: 'false' };

/** What to do with one use of a changed key. `value` is none where it cannot be read; `boot` is the old version. */
export function verdictOn(change: KeyChange, value: string | undefined, boot: string): Verdict {
  const { to, until, fix } = change;
  const plain = value?.trim().toLowerCase();
  const literal = plain === undefined || plain.includes('${') ? undefined : (BOOLEANS[plain] ?? plain);
  if (change.handledBy !== undefined) return { kind: 'leave' };
  if (fits(literal, change.redundant)) return { kind: 'delete' };
  if (isOlder(until, lineOf(boot))) {
    return {
      kind: 'inert',
      severity: 'review',
      what: `had no effect on Boot ${lineOf(boot)} and has none now, so it was left as it is`,
      fix: to === undefined ? 'Delete it.' : `Delete it, or set \`${to}\` if you want the setting to apply.`,
    };
  }
  if (to !== undefined) {
    if (change.isPlainRename || fits(literal, change.accepts)) return { kind: 'rename', to, value: undefined };
    const converted =
      change.append === undefined
        ? Object.entries(change.values ?? {}).find(([old]) => old === literal)?.[1]
        : value?.trim().replace(/\/?$/, change.append);
    if (converted !== undefined) return { kind: 'rename', to, value: converted };
  }
  if (isStillRead(change)) return { kind: 'leave' };
  return {
    kind: 'report',
    severity: change.severity ?? 'review',
    what: to === undefined ? 'is no longer read' : `is no longer read, and \`${to}\` takes other values`,
    fix: fix ?? adviceOn(change),
  };
}

/** Deprecated on the target, but not gone. */
export function isStillRead({ until }: KeyChange): boolean {
  return !isOlder(until, lineOf(targets().boot));
}

function adviceOn({ to, values, append, reason }: KeyChange): string {
  if (append !== undefined) return `Set \`${to}\` to the same URL followed by \`${append}\`.`;
  if (to === undefined) return `Delete it.${reason === undefined ? '' : ` Spring's note: ${reason}`}`;
  const pairs = Object.entries(values ?? {}).map(([old, now]) => `\`${old}\` is now \`${now}\``);
  return `Set \`${to}\` instead${pairs.length === 0 ? '' : `: ${pairs.join(', ')}`}.`;
}

function fits(value: string | undefined, pattern: string | undefined): boolean {
  return value !== undefined && pattern !== undefined && new RegExp(`^(?:${pattern})$`).test(value);
}

function lineOf(version: string): string {
  return version.split('.').slice(0, 2).join('.');
}
