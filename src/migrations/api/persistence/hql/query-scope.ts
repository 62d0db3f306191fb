import type { Project } from '../../../../project/project.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import {
  type Attribute,
  annotationOf,
  lineageOf,
  type PersistentClass,
  persistentClassNamed,
  typeNameOf,
} from '../entities.ts';
import { jpa } from '../hibernate.ts';

export type ValueKind = 'boolean' | 'number' | 'string' | 'temporal' | 'entity' | 'collection' | 'other';

const KINDS: readonly (readonly [ValueKind, RegExp])[] = [
  ['boolean', /^[bB]oolean$/],
  ['number', /^(?:int|Int|Integer|[lL]ong|[sS]hort|[dD]ouble|[fF]loat|BigDecimal|BigInteger)$/],
  ['string', /^String$/],
  ['temporal', /^(?:Date|Timestamp|Calendar|Instant|LocalDate|LocalDateTime|OffsetDateTime|ZonedDateTime)$/],
  ['collection', /^(?:Mutable|Sorted)?(?:List|Set|Collection|Map)$/],
];
const CLAUSE = 'where|set|join|left|right|inner|cross|order|group|on|with|fetch|from';
const DECLARATION = new RegExp(
  String.raw`(?:\b(?:from|update|delete|join(?:\s+fetch)?)\s+|,\s*)(?!(?:${CLAUSE})\b)([\w.]+)(?:\s+(?:as\s+)?(?!(?:${CLAUSE})\b)(\w+))?`,
  'gi',
);

/** What the aliases of a query stand for, as far as the project's entities tell. */
export class QueryScope {
  /** The entities that it selects from or changes. */
  readonly roots: PersistentClass[] = [];
  readonly #project: Project;
  readonly #aliases = new Map<string, PersistentClass | undefined>();

  constructor(project: Project, query: string) {
    this.#project = project;
    for (const [, name = '', alias] of query.matchAll(DECLARATION)) {
      const root = persistentClassNamed(project, name);
      if (root !== undefined) this.roots.push(root);
      const target = root ?? this.targetOf(this.attributeAt(name));
      // Subqueries may use one alias for different entities.
      const isAmbiguous = alias !== undefined && this.#aliases.has(alias) && this.#aliases.get(alias) !== target;
      if (alias !== undefined && target !== undefined) this.#aliases.set(alias, isAmbiguous ? undefined : target);
    }
  }

  /** How a path to an attribute of the only root starts: its alias and a dot, if it has one. */
  get rootPrefix(): string {
    const alias = [...this.#aliases].find(([, target]) => target === this.roots[0])?.[0];
    return alias === undefined ? '' : `${alias}.`;
  }

  /** The attribute that `alias.a.b` leads to, or `a.b` in a query with one root. */
  attributeAt(path: string): Attribute | undefined {
    const segments = path.split('.');
    const hasAlias = this.#aliases.has(segments[0] ?? '');
    let owner = hasAlias ? this.#aliases.get(segments[0] ?? '') : this.roots.length === 1 ? this.roots[0] : undefined;
    let attribute: Attribute | undefined;
    for (const name of segments.slice(hasAlias ? 1 : 0)) {
      attribute = this.attributesOf(owner).find((candidate) => candidate.name === name);
      owner = this.targetOf(attribute);
    }
    return attribute;
  }

  attributesOf(owner: PersistentClass | undefined): Attribute[] {
    return owner === undefined ? [] : lineageOf(this.#project, owner).flatMap(({ attributes }) => attributes);
  }

  /** The persistent class of an attribute, or of its elements. */
  targetOf(attribute: Attribute | undefined): PersistentClass | undefined {
    const type = attribute?.type?.typeArguments.at(-1) ?? attribute?.type;
    return type && persistentClassNamed(this.#project, type.name);
  }

  idOf(attribute: Attribute): Attribute | undefined {
    return this.attributesOf(this.targetOf(attribute)).find((candidate) => annotationOf(candidate, jpa('Id')));
  }

  kindAt(path: string): ValueKind {
    const attribute = this.attributeAt(path);
    if (attribute === undefined) return 'other';
    if (annotationOf(attribute, jpa('ManyToOne'), jpa('OneToOne'))) return 'entity';
    const kind = KINDS.find(([, names]) => names.test(simpleNameOf(typeNameOf(attribute))))?.[0] ?? 'other';
    // With a converter, a literal may be meant as what the column holds.
    return annotationOf(attribute, jpa('Convert')) ? 'other' : kind;
  }
}
