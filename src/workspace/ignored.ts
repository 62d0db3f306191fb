import { createRequire } from 'node:module';
import type ignore from 'ignore';
import { askGit } from './git.ts';

/** Which entries git ignores, as seen from one folder of a walk. */
export interface IgnoreRules {
  /** A folder's path ends in a slash. */
  ignores(path: string): boolean;
  /** The rules for a folder that has a `.gitignore`. */
  within(folder: string, readPatterns: () => string): IgnoreRules;
}

// A careless `build/` or `target/` also matches a package of that name, which the compiler reads all the same.
const SOURCE_PACKAGES = ['java', 'kotlin'].flatMap((language) =>
  ['build', 'target', 'out', 'bin'].map((name) => `!**/src/*/${language}/**/${name}/`),
);

/** Git's own answer inside a repository, since only it knows what is tracked; elsewhere the `.gitignore` files. */
export function ignoreRulesOf(directory: string): IgnoreRules {
  const exceptions = SOURCE_PACKAGES.map((pattern) => `--exclude=${pattern}`);
  const listing = askGit(directory, 'ls-files', '-z', '-oi', '--directory', '--exclude-standard', ...exceptions);
  const ignored = new Set(listing?.split('\0'));
  // `./`: the folder only happens to lie in an ignored part of some other repository.
  if (listing === undefined || ignored.has('./')) return patternRules([]);
  const rules: IgnoreRules = { ignores: (path) => ignored.has(path), within: () => rules };
  return rules;
}

interface PatternFile {
  readonly prefix: string;
  readonly patterns: ignore.Ignore;
}

function patternRules(innermostFirst: readonly PatternFile[]): IgnoreRules {
  return {
    ignores(path) {
      for (const { prefix, patterns } of innermostFirst) {
        const { ignored, unignored } = patterns.test(path.slice(prefix.length));
        if (ignored || unignored) return ignored;
      }
      return false;
    },
    within(folder, readPatterns) {
      const create = createRequire(import.meta.url)('ignore') as typeof ignore;
      const patterns = create({ ignorecase: false, allowRelativePaths: true }).add(readPatterns()).add(SOURCE_PACKAGES);
      return patternRules([{ prefix: folder === '' ? '' : `${folder}/`, patterns }, ...innermostFirst]);
    },
  };
}
