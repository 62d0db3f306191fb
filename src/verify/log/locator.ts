import { fileNameOf } from '../../text/paths.ts';

export interface Location {
  readonly path?: string;
  readonly line?: number;
}

/** Turns the paths and class names in a log, which may come from another machine, into the repository's files. */
export class Locator {
  readonly #byName = new Map<string, string[]>();

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      const namesakes = this.#byName.get(fileNameOf(path)) ?? [];
      this.#byName.set(fileNameOf(path), namesakes);
      namesakes.push(path);
    }
  }

  /** The longest of the repository's paths that the logged one ends in. */
  file(logged: string, line?: string): Location {
    const full = `/${logged.replaceAll('\\', '/')}`;
    const written = full.startsWith('/file:') ? decodeUri(full) : full;
    const matches = this.#named(fileNameOf(written)).filter((path) => written.endsWith(`/${path}`));
    return at(matches.sort((a, b) => b.length - a.length)[0], line);
  }

  /** The source of a class. A stack frame also knows the name of its file. */
  type(binaryName: string, fileName?: string, line?: string): Location {
    const segments = binaryName.replace(/(?:\$|__).*/, '').split('.');
    const simpleName = segments.pop() ?? '';
    const names = fileName === undefined ? [`${simpleName}.java`, `${simpleName}.kt`] : [fileName];
    const candidates = names.flatMap((name) =>
      this.#named(name).filter((path) => `/${path}`.endsWith(`/${[...segments, name].join('/')}`)),
    );
    // Gradle names a test class without its package, which is enough unless two have that name.
    return at(segments.length === 0 && candidates.length > 1 ? undefined : candidates[0], line);
  }

  #named(name: string): string[] {
    return this.#byName.get(name) ?? [];
  }
}

function at(path: string | undefined, line: string | undefined): Location {
  if (path === undefined) return {};
  return Number(line) > 0 ? { path, line: Number(line) } : { path };
}

function decodeUri(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
