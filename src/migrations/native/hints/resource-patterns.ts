import type { Classpath } from './classpath.ts';

/** Whether a name fits a pattern of Spring's resource hints, in which `*` also matches across folders. */
export function matchesPattern(pattern: string, name: string): boolean {
  const [head = '', ...parts] = pattern.split('*');
  const tail = parts.pop();
  if (tail === undefined) return name === head;
  let offset = name.startsWith(head) ? head.length : -1;
  for (const part of parts) {
    const at = offset === -1 ? -1 : name.indexOf(part, offset);
    offset = at === -1 ? -1 : at + part.length;
  }
  return offset !== -1 && name.length - tail.length >= offset && name.endsWith(tail);
}

/** The names of the project's own resources that fit a pattern. */
export function matchingResources(classpath: Classpath, pattern: string): string[] {
  if (!pattern.includes('*')) return classpath.resources().has(pattern) ? [pattern] : [];
  return [...classpath.resources().keys()].filter((name) => matchesPattern(pattern, name));
}
