const GROUP = /\((?:\?:)?([^()]*)\)(\??)(?![*+{])/;
const TOKEN = /\\Q(.*?)(?:\\E|$)|(\\.|\[[^\]]*\]|\(.*\)|.)([*+?]\??|\{[\d,]*\})?/g;
const MOST_PATTERNS = 32;

/**
 * Spring Native took regular expressions, where a resource hint has only `*`. Alternatives become patterns of their
 * own; whatever else has no equal becomes `*`, which takes in more files and never fewer.
 */
export function patternsFor(regex: string): string[] {
  const pending = [regex];
  const patterns = new Set<string>();
  for (const text of pending) {
    const group = pending.length < MOST_PATTERNS ? GROUP.exec(text) : null;
    if (group === null) {
      for (const branch of text.split(/\|(?![^(]*\))/)) patterns.add(withWildcards(branch));
      continue;
    }
    const choices = [...(group[1] ?? '').split('|'), ...(group[2] === '?' ? [''] : [])];
    pending.push(...choices.map((choice) => text.replace(GROUP, () => choice)));
  }
  return [...patterns];
}

function withWildcards(regex: string): string {
  return regex
    .replace(/^\^|(?<!\\)\$$/g, '')
    .replace(TOKEN, (_, quoted?: string, atom = '', repeat?: string) => {
      if (quoted !== undefined) return quoted;
      // A bare dot is all but always meant as the dot of a file name.
      return repeat !== undefined || /^(?:\\[A-Za-z]|[[(].)/.test(atom) ? '*' : atom.slice(-1);
    })
    .replace(/\*+/g, '*')
    .replace(/^\//, '');
}
