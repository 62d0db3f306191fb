/** Makes `compute` run once for each object, and keeps the result for as long as that object lives. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => remembered(values, key, compute);
}

const MOST_NAMES = 50_000;

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, computed and stored if there is none yet. */
export function remembered<Key, Value>(values: Store<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  const known = values.get(key);
  if (known !== undefined || values.has(key)) return known as Value;
  const value = compute(key);
  values.set(key, value);
  return value;
}

/** Makes `compute` run once for each name, where no repository can change the answer. */
export function oncePerName<Value>(compute: (name: string) => Value): (name: string) => Value {
  const values = new Map<string, Value>();
  return (name) => {
    // A long-running worker meets ever more names.
    if (values.size > MOST_NAMES) values.clear();
    return remembered(values, name, compute);
  };
}

/** Computes a value on first use and keeps it. */
export function lazy<Value>(compute: () => Value): () => Value {
  let computed: { value: Value } | undefined;
  return () => (computed ??= { value: compute() }).value;
}
