import { readTextFile, type TextFile } from '../text/text-file.ts';

/** A repository as the engine is given it. Whoever makes one does the I/O. */
export interface Snapshot {
  /** Regular files only, from the root, with forward slashes; without ignored files and build output. */
  readonly paths: readonly string[];
  /** Throws an `InputError` for a file that cannot be read. */
  read(path: string): Uint8Array;
}

/** The repository's files at one point of a migration, decoded on first use. */
export class Files {
  /** Sorted. */
  readonly paths: readonly string[];
  readonly #known: ReadonlySet<string>;
  readonly #readOriginal: (path: string) => TextFile;
  readonly #changed: ReadonlyMap<string, TextFile | undefined>;

  private constructor(
    known: ReadonlySet<string>,
    paths: readonly string[],
    readOriginal: (path: string) => TextFile,
    changed: ReadonlyMap<string, TextFile | undefined>,
  ) {
    this.#known = known;
    this.paths = paths;
    this.#readOriginal = readOriginal;
    this.#changed = changed;
  }

  static of(snapshot: Snapshot): Files {
    const decoded = new Map<string, TextFile>();
    const readOriginal = (path: string): TextFile => {
      const file = decoded.get(path) ?? readTextFile(path, snapshot.read(path));
      decoded.set(path, file);
      return file;
    };
    return new Files(new Set(snapshot.paths), snapshot.paths.toSorted(), readOriginal, new Map());
  }

  /** Every path that was written or deleted since the snapshot. */
  get touchedPaths(): string[] {
    return [...this.#changed.keys()].sort();
  }

  has(path: string): boolean {
    return this.#known.has(path);
  }

  get(path: string): TextFile | undefined {
    return this.has(path) ? (this.#changed.get(path) ?? this.#readOriginal(path)) : undefined;
  }

  matching(pattern: RegExp): TextFile[] {
    return this.paths.filter((path) => pattern.test(path)).flatMap((path) => this.get(path) ?? []);
  }

  /** These files with some replaced, added or (as `undefined`) deleted. */
  with(changes: ReadonlyMap<string, TextFile | undefined>): Files {
    const changed = new Map([...this.#changed, ...changes]);
    if ([...changes].every(([path, file]) => this.has(path) === (file !== undefined))) {
      return new Files(this.#known, this.paths, this.#readOriginal, changed);
    }
    const known = new Set(this.#known);
    for (const [path, file] of changes) {
      if (file === undefined) known.delete(path);
      else known.add(path);
    }
    return new Files(known, [...known].sort(), this.#readOriginal, changed);
  }
}
