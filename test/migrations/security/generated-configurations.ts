import fc from 'fast-check';

/** A call, with the calls that are made on the configurer that it opens. */
export interface Setting {
  name: string;
  values?: string[];
  inside?: Setting[];
  /** In the chained style it returns the parent, so no `and()` follows it. */
  closes?: boolean;
}

export interface AccessRule {
  method: string | undefined;
  patterns: string[];
  access: Setting;
  comment: string | undefined;
}

export interface Configuration {
  style: (typeof STYLES)[number];
  isAdapter: boolean;
  scope: string | undefined;
  /** The rules come after this many of the configurers. */
  position: number;
  configurers: Setting[];
  rules: AccessRule[];
  otherwise: Setting | undefined;
}

export const STYLES = ['chained', 'statements', 'variables', 'lambdas', 'kotlin chained', 'kotlin dsl'] as const;

const DISABLE: Setting = { name: 'disable', closes: true };
const set = (name: string, ...values: string[]): Setting => ({ name, values });
const closing = (name: string): Setting => ({ name, closes: true });

function configurer(name: string, options: (Setting | fc.Arbitrary<Setting>)[], endings: Setting[] = [DISABLE]) {
  const all = fc.tuple(...options.map((option) => ('name' in option ? fc.constant(option) : option)));
  const chosen = all.chain((settings) => fc.shuffledSubarray(settings));
  const ending = fc.constantFrom([], [], ...endings.map((setting) => [setting]));
  return fc.tuple(chosen, ending).map(([inside, last]): Setting => ({ name, inside: [...inside, ...last] }));
}

const CONFIGURERS = [
  configurer('csrf', [set('ignoringAntMatchers', '/hook')]),
  configurer('cors', []),
  configurer('httpBasic', [set('realmName', 'shop')]),
  configurer('formLogin', [set('loginPage', '/in'), set('failureUrl', '/in?failed')]),
  configurer('logout', [set('logoutUrl', '/out'), set('logoutSuccessUrl', '/')]),
  configurer('rememberMe', [set('key', 'secret')]),
  configurer('exceptionHandling', [set('accessDeniedPage', '/denied')]),
  configurer('headers', [
    configurer('frameOptions', [], [closing('sameOrigin'), closing('deny'), DISABLE]),
    configurer('cacheControl', []),
    configurer('httpStrictTransportSecurity', []),
  ]),
  configurer('sessionManagement', [
    set('invalidSessionUrl', '/expired'),
    configurer('sessionFixation', [], [closing('newSession'), closing('none')]).filter(
      ({ inside }) => inside!.length > 0,
    ),
  ]),
  configurer('oauth2Login', [
    configurer('authorizationEndpoint', [set('baseUri', '/start')], []),
    configurer('redirectionEndpoint', [set('baseUri', '/back')], []),
  ]),
  configurer('oauth2ResourceServer', [configurer('jwt', [set('jwkSetUri', '/keys')], [])]),
];

const access = fc.constantFrom(
  ...['permitAll', 'denyAll', 'authenticated'].map((name) => set(name)),
  set('hasRole', 'A'),
  set('hasAnyAuthority', 'b', 'c'),
  set('access', "hasRole('A') and isFullyAuthenticated()"),
);

const rules = fc
  .array(
    fc.record({
      method: fc.constantFrom(undefined, 'GET', 'POST'),
      endings: fc.shuffledSubarray(['', '/**', '/*', '/**/*.js', '/{id}'], { minLength: 1, maxLength: 3 }),
      access,
      hasComment: fc.boolean(),
    }),
    { maxLength: 5 },
  )
  .map((drawn) =>
    drawn.map(
      ({ method, endings, access, hasComment }, index): AccessRule => ({
        method,
        patterns: endings.map((ending) => `/p${index}${ending}`),
        access,
        comment: hasComment ? `// about /p${index}` : undefined,
      }),
    ),
  );

export const configurations: fc.Arbitrary<Omit<Configuration, 'style'>> = fc
  .record({
    isAdapter: fc.boolean(),
    scope: fc.constantFrom(undefined, '/shop/**'),
    position: fc.nat(3),
    configurers: fc.tuple(...CONFIGURERS).chain((all) => fc.shuffledSubarray(all, { maxLength: 6 })),
    rules,
    otherwise: fc.option(access, { nil: undefined }),
  })
  .filter(({ rules, otherwise }) => rules.length > 0 || otherwise !== undefined);

const quoted = (values: string[] = []) => values.map((value) => JSON.stringify(value)).join(', ');
const call = ({ name, values }: Setting) => `${name}(${quoted(values)})`;
const commented = ({ comment }: AccessRule, line: string) => (comment ? `${comment}\n${line}` : line);

function chained(setting: Setting): string {
  if (setting.inside === undefined) return `.${call(setting)}`;
  return `\n.${setting.name}()${setting.inside.map(chained).join('')}${setting.inside.at(-1)?.closes ? '' : '.and()'}`;
}

function lambda(setting: Setting, depth = 0): string {
  if (setting.inside === undefined) return `.${call(setting)}`;
  const calls = setting.inside.map((inner) => lambda(inner, depth + 1)).join('');
  return `.${setting.name}(${calls === '' ? 'Customizer.withDefaults()' : `c${depth} -> c${depth}${calls}`})`;
}

function kotlinBlock(setting: Setting): string {
  if (setting.inside !== undefined) return `${setting.name} {\n${setting.inside.map(kotlinBlock).join('\n')}\n}`;
  const isProperty = setting.values?.length === 1 && !setting.name.startsWith('ignoring');
  return isProperty ? `${setting.name} = ${quoted(setting.values)}` : call(setting);
}

function ruleCalls({ rules, otherwise }: Configuration, receiver: string, end: string) {
  const lines = rules.map((rule) =>
    commented(
      rule,
      `${receiver}.antMatchers(${rule.method ? `HttpMethod.${rule.method}, ` : ''}${quoted(rule.patterns)}).${call(rule.access)}${end}`,
    ),
  );
  return [...lines, ...(otherwise ? [`${receiver}.anyRequest().${call(otherwise)}${end}`] : [])].join('\n');
}

function kotlinRules({ rules, otherwise }: Configuration) {
  const decision = (access: Setting) =>
    access.name === 'access' ? quoted(access.values) : access.values?.length ? call(access) : access.name;
  const lines = rules.map((rule) =>
    commented(
      rule,
      rule.patterns
        .map(
          (pattern) =>
            `authorize(${rule.method ? `HttpMethod.${rule.method}, ` : ''}"${pattern}", ${decision(rule.access)})`,
        )
        .join('\n'),
    ),
  );
  return [...lines, ...(otherwise ? [`authorize(anyRequest, ${decision(otherwise)})`] : [])].join('\n');
}

/** The statements that configure `http`, as somebody with that style would have written them for Spring Security 5. */
export function statementsOf(configuration: Configuration): string {
  const { style, scope, position, configurers } = configuration;
  const around = (rules: string, write: (setting: Setting) => string) =>
    configurers.map(write).toSpliced(position, 0, rules);
  const scoped = scope ? `.antMatcher("${scope}")` : '';
  const statements = (rules: string, write: (setting: Setting) => string) =>
    [...(scope ? [`http${scoped};`] : []), ...around(rules, write)].join('\n');
  const alone = (setting: Setting) => `http${chained(setting).replace(/(?:\.and\(\))+$/, '')};`;
  const held = ({ name, inside }: Setting) =>
    [`var ${name} = http.${name}();`, ...inside!.map((inner) => `${name}${chained(inner)};`)].join('\n');
  switch (style) {
    case 'statements':
      return statements(ruleCalls(configuration, 'http.authorizeRequests()', ';'), alone);
    case 'variables':
      return statements(`var registry = http.authorizeRequests();\n${ruleCalls(configuration, 'registry', ';')}`, held);
    case 'lambdas':
      return `http${scoped}\n${around(`.authorizeRequests(r -> r\n${ruleCalls(configuration, '', '')})`, (it) => lambda(it)).join('\n')};`;
    case 'kotlin dsl':
      return `http {\n${scope ? `securityMatcher("${scope}")\n` : ''}${around(`authorizeRequests {\n${kotlinRules(configuration)}\n}`, kotlinBlock).join('\n')}\n}`;
    default:
      return `http${scoped}${around(`\n.authorizeRequests()\n${ruleCalls(configuration, '', '')}\n.and()`, chained).join('')}${style === 'chained' ? ';' : ''}`;
  }
}
