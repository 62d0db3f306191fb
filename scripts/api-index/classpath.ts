import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { qualifierOf } from '../../src/syntax/names.ts';
import { oncePer, remembered } from '../../src/text/once-per.ts';
import { type ClassFile, INTERFACE, type Member, PUBLIC, readClassFile, STATIC } from './class-file.ts';
import { ANY_TYPE, readSignature, type Signature } from './signature.ts';

export interface LibraryMethod extends Signature {
  readonly name: string;
  readonly access: number;
  readonly exceptions: readonly string[];
  /** The return type, or the bound of a type variable in its place. */
  readonly erasedResult: string;
}

/** A jar, or one of the JDK's modules. */
export interface Archive {
  readonly path: string;
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  /** The dependencies that bring it, with their versions, if Spring's BOMs manage none of them. */
  readonly broughtBy?: Readonly<Record<string, string>>;
}

const NAMED_CLASS = /^(?!META-INF)(?!.*(\$\d|-info)).*\.class$/;
const JMOD_HEADER_LENGTH = 4;

const methodOf = oncePer(({ signature, descriptor, ...member }: Member): LibraryMethod => {
  const generic = readSignature(signature);
  return {
    ...member,
    ...generic,
    erasedResult: generic.returns === ANY_TYPE ? readSignature(descriptor).returns : generic.returns,
  };
});

/** The types of one release, by binary name. */
export class Classpath {
  readonly #types: Map<string, { file: ClassFile; archive: Archive }>;
  readonly #lineages = new Map<string, string[]>();
  /** The jars that have public types in each package. */
  readonly packages: Map<string, Archive[]> = new Map();

  constructor(archives: readonly Archive[], base?: Classpath) {
    this.#types = new Map(base === undefined ? [] : base.#types);
    for (const archive of archives) {
      const bytes = readFileSync(archive.path).subarray(archive.path.endsWith('.jmod') ? JMOD_HEADER_LENGTH : 0);
      for (const content of Object.values(unzipSync(bytes, { filter: ({ name }) => NAMED_CLASS.test(name) }))) {
        const file = readClassFile(content);
        if (!this.#types.has(file.name)) this.#types.set(file.name, { file, archive });
        if (!(file.access & PUBLIC)) continue;
        const holders = remembered(this.packages, qualifierOf(file.name), () => []);
        if (!holders.includes(archive)) holders.push(archive);
      }
    }
  }

  get files(): ClassFile[] {
    return Array.from(this.#types.values(), ({ file }) => file);
  }

  get publicTypes(): string[] {
    return [...this.#types.keys()].filter((name) => this.isPublic(name));
  }

  get(name: string): ClassFile | undefined {
    return this.#types.get(name)?.file;
  }

  archiveOf(name: string): Archive | undefined {
    return this.#types.get(name)?.archive;
  }

  isPublic(name: string): boolean {
    return ((this.get(name)?.access ?? 0) & PUBLIC) !== 0;
  }

  /** The type and all its supertypes, nearest first. */
  lineageOf(name: string): readonly string[] {
    return remembered(this.#lineages, name, () => {
      const lineage = new Set([name]);
      for (const type of lineage) for (const supertype of this.get(type)?.supertypes ?? []) lineage.add(supertype);
      return [...lineage];
    });
  }

  /** False where a supertype comes from an optional dependency, so that not all members are known. */
  isComplete(name: string): boolean {
    return this.lineageOf(name).every((type) => this.#types.has(type));
  }

  /** Its own, then inherited ones, overridden or not. Constructors are named `<init>`. */
  methodsOf(name: string): LibraryMethod[] {
    return this.#filesOf(name).flatMap((file, depth) =>
      file.methods
        .filter(
          ({ name, access }) => depth === 0 || !(name === '<init>' || (access & STATIC && file.access & INTERFACE)),
        )
        .map(methodOf),
    );
  }

  fieldsOf(name: string): string[] {
    return this.#filesOf(name).flatMap((file) => file.fields.map((field) => field.name));
  }

  #filesOf(name: string): ClassFile[] {
    return this.lineageOf(name).flatMap((type) => this.get(type) ?? []);
  }
}
