import type { Where } from '../../../engine/rule.ts';

// What a registrar can say. Types go by their binary names (`a.b.Outer$Inner`).

/** A constant of Spring's `MemberCategory`. */
export type Access =
  | `${'PUBLIC' | 'DECLARED'}_${'FIELDS' | 'CLASSES'}`
  | `${'INVOKE' | 'INTROSPECT'}_${'PUBLIC' | 'DECLARED'}_${'CONSTRUCTORS' | 'METHODS'}`;

/** A constructor is the method `<init>`. */
export type Member =
  | { readonly field: string }
  | { readonly method: string; readonly parameters: readonly string[]; readonly mode: 'INVOKE' | 'INTROSPECT' };

export interface ReflectionNeed {
  readonly kind: 'reflection';
  readonly type: string;
  readonly access: readonly Access[];
  readonly members?: readonly Member[];
  /** Native code does the reflecting. */
  readonly isJni?: boolean;
}

export type Need = (
  | ReflectionNeed
  | { readonly kind: 'binding' | 'serialization'; readonly type: string }
  /** In a pattern, `*` also matches across folders. */
  | { readonly kind: 'resource'; readonly pattern: string }
  | { readonly kind: 'bundle'; readonly name: string }
  | { readonly kind: 'proxy'; readonly interfaces: readonly string[] }
) & {
  /** The hint counts only when this type is reachable. */
  readonly trigger?: string;
};

/** Why a hint is needed. `action` ends a sentence that starts with the code at `at`: "passes it to Gson". */
export interface Cause {
  readonly at: Where;
  readonly action: string;
}

export interface Entry extends Cause {
  readonly need: Need;
}

export function targetOf(need: Need): string {
  if ('type' in need) return need.type;
  if (need.kind === 'proxy') return need.interfaces.join(', ');
  return need.kind === 'resource' ? need.pattern : need.name;
}

/** The first entry for each need. */
export function distinctEntries(entries: readonly Entry[]): Entry[] {
  const byNeed = new Map<string, Entry>();
  for (const entry of entries) {
    const key = JSON.stringify(entry.need);
    if (!byNeed.has(key)) byNeed.set(key, entry);
  }
  return [...byNeed.values()];
}
