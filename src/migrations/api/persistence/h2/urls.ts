import type { Project } from '../../../../project/project.ts';
import { lineEnd, lineStart } from '../../../../text/lines.ts';
import { isOlder } from '../../../../text/version.ts';
import { type Span, spanOf } from '../../../../text/text-file.ts';
import type { Application } from '../../../shared/application.ts';
import { oldBootOf } from '../../../shared/old-boot.ts';

export const H2 = 'com.h2database:h2';

export interface H2Url extends Span {
  /** Without escapes. */
  readonly text: string;
  readonly isTest: boolean;
}

// A properties file may escape the colons.
const START = /jdbc\\?:h2\\?:/g;
// Outside quotes, a URL ends with its line, its comment, its element or the placeholder around it.
const UNQUOTED = /^(?:\$\{[^}]*\}|(?! #)[^\r\n}<])*/;
const NOT_A_LASTING_FILE = /^jdbc:h2:(?:mem:|tcp:|ssl:|(?:file:)?(?:\.\/)?(?:target|build)\/)/;
const ONLY_A_PREFIX = /^jdbc:h2:(?:mem:?|file:?)?$/;

/** The H2 release that an application had before migration, to its minor number unless the build names one. */
export function oldH2Of(project: Project, { module }: Application): string {
  const before = project.original.module(module.id);
  const pinned =
    (before && project.original.findDependency(before, H2)?.version?.value) ??
    project.original.modules.flatMap(({ properties }) => properties).find(({ name }) => name === 'h2.version')?.value;
  return pinned ?? (isOlder(oldBootOf(project, module), '2.7') ? '1.4' : '2.1');
}

/** In its configuration, its other resources and its code. */
export function h2UrlsOf(application: Application): H2Url[] {
  const files = [...application.resources(/\.(?:properties|ya?ml|xml)$/), ...application.sourcesMentioning('jdbc:h2:')];
  return files.flatMap((file) => [...file.text.matchAll(START)].flatMap(({ index }) => urlAt(file, index) ?? []));
}

export function isInMemory(url: string): boolean {
  return url.startsWith('jdbc:h2:mem:');
}

/** The first that names a file outside the build's own folders, where data is meant to last. */
export function lastingFileOf(application: Application): H2Url | undefined {
  return h2UrlsOf(application).find(({ text, isTest }) => !isTest && !NOT_A_LASTING_FILE.test(text));
}

function urlAt({ path, text }: { readonly path: string; readonly text: string }, start: number): H2Url | undefined {
  const before = text.slice(lineStart(text, start), start);
  if (/^\s*(?:#|\/\/|\*|<!--)| # /.test(before)) return undefined;
  const quote = path.endsWith('.properties') ? undefined : /(["'])[^"']*$/.exec(before)?.[1];
  const [rest = ''] = UNQUOTED.exec(text.slice(start, lineEnd(text, start))) ?? [];
  const written = (quote === undefined ? rest : (rest.split(quote)[0] ?? '')).trimEnd();
  const url = written.replaceAll('\\', '');
  const end = start + written.length;
  // Code that goes on to add to the text, or only tests for a prefix, does not hold a whole URL.
  if (ONLY_A_PREFIX.test(url) || written.endsWith('\\') || /^"\s*\+/.test(text.slice(end, end + 80))) return undefined;
  return { ...spanOf({ path }, start, end), text: url, isTest: /(?:^|\/)src\/test\//.test(path) };
}
