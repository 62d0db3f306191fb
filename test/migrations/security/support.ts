import { expect } from 'vitest';
import type { Rule } from '../../../src/engine/rule.ts';
import { securityRules } from '../../../src/migrations/security/rules.ts';
import { checkRule, code, pom, type RuleCase, runRules } from '../../support/rule-harness.ts';

const SECURITY = 'org.springframework.security';
const CONFIG = `${SECURITY}.config.annotation`;

/** Wildcards, so that no case has to list its imports and the rules add none for these packages. */
const PACKAGES = [
  'org.springframework.beans.factory.annotation',
  'org.springframework.boot.autoconfigure',
  'org.springframework.context.annotation',
  'org.springframework.core.annotation',
  'org.springframework.http',
  'org.springframework.stereotype',
  `${SECURITY}.access`,
  `${SECURITY}.access.hierarchicalroles`,
  `${SECURITY}.authentication`,
  `${SECURITY}.config`,
  `${SECURITY}.config.core`,
  `${SECURITY}.config.web.server`,
  `${SECURITY}.core.userdetails`,
  `${SECURITY}.web`,
  `${SECURITY}.web.access.intercept`,
  `${CONFIG}.authentication.builders`,
  `${CONFIG}.authentication.configuration`,
  `${CONFIG}.method.configuration`,
  `${CONFIG}.web.builders`,
  `${CONFIG}.web.configuration`,
];

export const WEB_POM = pom({ dependencies: ['org.springframework.boot:spring-boot-starter-web'] });
export const APPLICATION = { 'App.java': '@SpringBootApplication\nclass App {\n}\n' };

export function rulesNamed(...names: string[]): Rule[] {
  const found = securityRules.filter(({ id }) => names.includes(id.replace('security/', '')));
  expect(found).toHaveLength(names.length);
  return found;
}

export function pathOf(name: string) {
  if (name.includes('/') || !/\.(java|kt)$/.test(name)) return name;
  return `src/${name.includes('Test.') ? 'test' : 'main'}/${name.endsWith('.kt') ? 'kotlin' : 'java'}/app/${name}`;
}

/** Files by their simple names, each source with a package statement and imports unless it has its own. */
export function filesOf(files: Record<string, string>) {
  const entries = Object.entries(files).map(([name, text]) => {
    const end = name.endsWith('.kt') ? '' : ';';
    const imports = PACKAGES.map((packageName) => `import ${packageName}.*${end}\n`).join('');
    const needsHeader = /\.(java|kt)$/.test(name) && !text.startsWith('package');
    return [
      pathOf(name),
      needsHeader ? `package app${end}\n\n${imports}${text.startsWith('import') ? '' : '\n'}${text}` : text,
    ];
  });
  return Object.fromEntries(entries);
}

export function withoutHeader(text: string | undefined) {
  return text?.replace(/^(?:package|import) .*\r?\n(?:\r?\n)?/gm, '');
}

interface Case extends Pick<RuleCase, 'findings' | 'kept'> {
  before: Record<string, string>;
  /** Without package and imports. Files that existed and are not listed must not change. */
  after?: Record<string, string>;
}

/** `checkRule`, for cases that are about the code below the imports. Gives a reader of the migrated files. */
export async function check(rules: readonly Rule[], { before, after = {}, findings, kept }: Case) {
  const files = filesOf(before);
  const { texts } = await runRules(rules, files);
  for (const name of new Set([...Object.keys(before), ...Object.keys(after)])) {
    if (name in after) expect(withoutHeader(texts[pathOf(name)])).toBe(after[name]);
    else expect(texts[pathOf(name)]).toBe(files[pathOf(name)]);
  }
  const changed = Object.entries(texts).filter(([path]) => path !== 'pom.xml');
  await checkRule(rules, { before: files, after: Object.fromEntries(changed), findings, kept });
  return (name: string) => texts[pathOf(name)];
}

/** A class with one filter chain bean around these statements, and other members after it. */
export function chainBean(statements: string, members = '') {
  const indented = (text: string, depth: number) => text.trimEnd().replace(/^(?=.)/gm, ' '.repeat(depth));
  return code`
    @Configuration
    class Config {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
    ${indented(statements, 8)}
            return http.build();
        }${members && `\n\n${indented(members, 4)}`}
    }
  `;
}

/** Checks what becomes of the statements of a filter chain bean. */
export function checkChain(
  rules: readonly Rule[],
  before: string,
  after: string,
  {
    members = '',
    files = {},
    ...rest
  }: Pick<Case, 'findings' | 'kept'> & { members?: string; files?: Record<string, string> } = {},
) {
  return check(rules, {
    before: { 'Config.java': chainBean(before, members), ...files },
    after: { 'Config.java': chainBean(after, members) },
    ...rest,
  });
}
