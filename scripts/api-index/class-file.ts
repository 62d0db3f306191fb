// Reads the parts of a JVM class file that say what source code may use (JVM specification, chapter 4).

export const PUBLIC = 0x1;
const PROTECTED = 0x4;
export const STATIC = 0x8;
export const FINAL = 0x10;
export const VARARGS = 0x80;
export const INTERFACE = 0x200;
export const ABSTRACT = 0x400;
const SYNTHETIC = 0x1000;
export const ANNOTATION = 0x2000;

export interface Member {
  readonly name: string;
  readonly access: number;
  /** With type variables where the class file has them: `(TT;Ljava/util/List<TT;>;)V`. */
  readonly signature: string;
  /** The same, erased. */
  readonly descriptor: string;
  readonly exceptions: readonly string[];
}

export interface ClassFile {
  /** `a.b.Outer$Inner` */
  readonly name: string;
  readonly access: number;
  /** The superclass, then the interfaces. */
  readonly supertypes: readonly string[];
  /** With its type parameters, if it has any or its supertypes have arguments. */
  readonly signature: string | undefined;
  /** Public and protected ones only. */
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
}

const UTF8 = 1;
const CLASS = 7;
/** Bytes after the tag, for every other kind of constant. */
const CONSTANT_SIZES: Record<number, number> = {
  3: 4,
  4: 4,
  5: 8,
  6: 8,
  8: 2,
  9: 4,
  10: 4,
  11: 4,
  12: 4,
  15: 3,
  16: 2,
  17: 4,
  18: 4,
  19: 2,
  20: 2,
};

export function readClassFile(bytes: Uint8Array): ClassFile {
  const reader = new Reader(bytes);
  const access = reader.short();
  const name = reader.className();
  const superclass = reader.className();
  const interfaces = reader.list(() => reader.className());
  const fields = readMembers(reader);
  const methods = readMembers(reader);
  const { signature } = reader.attributes();
  return {
    name,
    access,
    signature,
    supertypes: [superclass, ...interfaces].filter((type) => type !== ''),
    fields,
    methods,
  };
}

function readMembers(reader: Reader): Member[] {
  const members = reader.list(() => {
    const access = reader.short();
    const name = reader.text();
    const descriptor = reader.text();
    const { signature = descriptor, exceptions } = reader.attributes();
    return { name, access, signature, descriptor, exceptions };
  });
  return members.filter(({ access }) => access & (PUBLIC | PROTECTED) && !(access & SYNTHETIC));
}

/** Starts after the constant pool, whose entries it decodes on demand. */
class Reader {
  readonly #buffer: Buffer;
  readonly #constantOffsets: number[] = [];
  #offset = 8;

  constructor(bytes: Uint8Array) {
    this.#buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    for (let index = 1, count = this.short(); index < count; index++) {
      const tag = this.#buffer.readUInt8(this.#offset++);
      this.#constantOffsets[index] = this.#offset;
      const size = tag === UTF8 || tag === CLASS ? 2 : CONSTANT_SIZES[tag];
      if (size === undefined) throw new Error(`Unknown constant of kind ${tag} in a class file`);
      this.#offset += size + (tag === UTF8 ? this.#buffer.readUInt16BE(this.#offset) : 0);
      // A long or a double takes two slots.
      if (size === 8) index++;
    }
  }

  short(): number {
    this.#offset += 2;
    return this.#buffer.readUInt16BE(this.#offset - 2);
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.short() }, read);
  }

  text(): string {
    return this.#textAt(this.short());
  }

  /** Empty for the superclass of `Object`. */
  className(): string {
    const offset = this.#constantOffsets[this.short()];
    return offset === undefined ? '' : this.#textAt(this.#buffer.readUInt16BE(offset)).replaceAll('/', '.');
  }

  /** Reads a list of attributes, and gives the two that matter. */
  attributes(): { signature: string | undefined; exceptions: string[] } {
    let signature: string | undefined;
    let exceptions: string[] = [];
    for (let count = this.short(); count > 0; count--) {
      const name = this.text();
      const end = this.#offset + 4 + this.#buffer.readUInt32BE(this.#offset);
      this.#offset += 4;
      if (name === 'Signature') signature = this.text();
      if (name === 'Exceptions') exceptions = this.list(() => this.className());
      this.#offset = end;
    }
    return { signature, exceptions };
  }

  #textAt(index: number): string {
    const offset = this.#constantOffsets[index] ?? 0;
    return this.#buffer.toString('utf8', offset + 2, offset + 2 + this.#buffer.readUInt16BE(offset));
  }
}
