import fc from 'fast-check';
import { expect, test } from 'vitest';
import { securityRules } from '../../../src/migrations/security/rules.ts';
import { runRules } from '../../support/rule-harness.ts';
import { type Configuration, configurations, type Setting, STYLES, statementsOf } from './generated-configurations.ts';
import { runConfiguration } from './run-configuration.ts';
import { APPLICATION, filesOf, pathOf, WEB_POM } from './support.ts';

/** What the rules add to keep old defaults. Each has tests of its own. */
const KEPT_DEFAULTS = /support\.|\.requireExplicit|^http\.(?:securityContext|authorizeHttpRequests)$/;

test.each(STYLES)('the rules keep their order and each configurer its state: %s', async (style) => {
  const property = fc.asyncProperty(configurations, async (drawn) => {
    const configuration = { ...drawn, style };
    const isKotlin = style.startsWith('kotlin');
    const name = isKotlin ? 'Config.kt' : 'Config.java';
    const files = filesOf({ ...APPLICATION, 'pom.xml': WEB_POM, [name]: sourceOf(configuration, isKotlin) });
    const { texts, findings } = await runRules(securityRules, files);
    const migrated = texts[pathOf(name)]!;
    const statements = /SecurityFilterChain[^\n]*\{\n([^]*)return http\.build\(\)/.exec(migrated)![1]!;
    const { settings, rules } = runConfiguration(statements, isKotlin);

    expect(findings.filter(({ rule }) => !/unmatched-requests|slash-gaps/.test(rule))).toEqual([]);
    expect(rules.filter((rule) => !KEPT_DEFAULTS.test(rule))).toEqual(expectedRules(configuration));
    expect(rules.findIndex((rule) => KEPT_DEFAULTS.test(rule))).toBeLessThanOrEqual(0);
    expect(stateOf(settings)).toEqual(stateOf(expectedSettings(configuration)));
    for (const { comment, patterns } of configuration.rules.filter(({ comment }) => comment)) {
      const following = migrated.slice(migrated.indexOf(comment!));
      expect(/"\/p[^"]*"/.exec(following)?.[0]).toBe(`"${patterns[0]}"`);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: Number(process.env.PROPERTY_RUNS ?? 15) });
});

function sourceOf(configuration: Configuration, isKotlin: boolean) {
  const body = statementsOf(configuration);
  const [parent, head, exit] = configuration.isAdapter
    ? isKotlin
      ? [': WebSecurityConfigurerAdapter() ', 'override fun configure(http: HttpSecurity)', '']
      : ['extends WebSecurityConfigurerAdapter ', 'protected void configure(HttpSecurity http) throws Exception', '']
    : isKotlin
      ? ['', '@Bean\n    fun chain(http: HttpSecurity): SecurityFilterChain', '\nreturn http.build()']
      : ['', '@Bean\n    SecurityFilterChain chain(HttpSecurity http) throws Exception', '\nreturn http.build();'];
  const statements = `${body}${exit}`.replace(/^(?=.)/gm, ' '.repeat(8));
  const users = isKotlin ? 'fun users(): UserDetailsService = own' : 'UserDetailsService users() { return own; }';
  return `@Configuration\nclass Config ${parent}{\n    ${head} {\n${statements}\n    }\n\n    @Bean\n    ${users}\n}\n`;
}

function expectedRules({ rules, otherwise = { name: 'permitAll' } }: Configuration) {
  const decision = ({ name, values = [] }: Setting) => `${name}(${values.join()})`;
  return [
    ...rules.flatMap(({ method, patterns, access }) =>
      patterns.map((it) => `${method ? `${method} ` : ''}${it} ${decision(access)}`),
    ),
    `any ${decision(otherwise)}`,
  ];
}

function expectedSettings({ scope, configurers }: Configuration) {
  const effectsOf = (path: string, { name, values = [], inside }: Setting): string[] =>
    inside === undefined
      ? [`${path}.${name.replace('Ant', 'Request')}(${values.join()})`]
      : [`${path}.${name}`, ...inside.flatMap((inner) => effectsOf(`${path}.${name}`, inner))];
  return [...(scope ? [`http.securityMatcher(${scope})`] : []), ...configurers.flatMap((it) => effectsOf('http', it))];
}

/** Opening a configurer again changes nothing, unless it was disabled in between. Session management is on by default. */
function stateOf(effects: string[]) {
  const state: string[] = [];
  for (const effect of effects.filter((it) => !KEPT_DEFAULTS.test(it))) {
    const isDisabled = state.includes(`${effect}.disable()`);
    if (isDisabled || !(state.includes(effect) || effect === 'http.sessionManagement')) state.push(effect);
  }
  return state;
}
