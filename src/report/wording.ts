import type { BuildSummary, Result, Stage } from '../engine/result.ts';

// Plain text with code in backticks, like the engine's messages: each format renders it in its own way.

export const STAGE_TITLES: Readonly<Record<Stage, string>> = {
  build: 'Build',
  jakarta: 'Jakarta EE',
  security: 'Security',
  api: 'APIs and libraries',
  config: 'Configuration',
  native: 'Native image',
};

export function count(amount: number, one: string, many = `${one}s`): string {
  // Not `toLocaleString`: loading the locale data would be a twentieth of a small migration.
  const digits = String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');
  return `${digits} ${amount === 1 ? one : many}`;
}

export function placeName({ path, line }: { readonly path: string; readonly line?: number }): string {
  return line === undefined ? path : `${path}:${line}`;
}

/** One line, without the characters that move a terminal's cursor or reverse the direction of text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}

/** The distinct Boot versions that the builds started from. */
export function startingVersions(builds: readonly BuildSummary[]): string {
  return [...new Set(builds.map((build) => build.bootVersion ?? 'unknown'))].join(', ');
}

const NAMED_BUILDS = 5;

/** Where the project starts and ends, naming the build files. `quote` marks a path as code. */
export function journeyOf({ outcome, builds, target }: Result, quote: (path: string) => string): string {
  const named = builds.slice(0, NAMED_BUILDS).map((build) => quote(build.path));
  const files = named.join(', ') + (builds.length > NAMED_BUILDS ? ` and ${builds.length - NAMED_BUILDS} more` : '');
  const versions = [...new Set(builds.flatMap((build) => build.bootVersion ?? []))]
    .map((version) => (/^[\d.]+(?:RELEASE)?$/.test(version) ? version : quote(version)))
    .join(', ');
  const from = `Spring Boot ${versions || (outcome === 'migrated' ? '2' : '3')}`;
  if (outcome === 'migrated') return `${from} → ${target.boot} on Java ${target.java} or later, in ${files}.`;
  const rest = target.native ? 'only the native image stage ran' : 'with the native stage off, there is nothing to do';
  return `Already on ${from} (${files}): ${rest}.`;
}
