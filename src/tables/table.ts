import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Computes a value on first use and keeps it. */
export function lazy<Value>(compute: () => Value): () => Value {
  let computed: { value: Value } | undefined;
  return () => (computed ??= { value: compute() }).value;
}

/**
 * `rules/<name>.json`, loaded on first use. The tests check it against `schemas/<name>.ts`,
 * so a run pays for neither the check nor zod: import the schema's type only.
 */
export function table<Content>(name: string): () => Content {
  return lazy(() => require(`../../rules/${name}.json`) as Content);
}
