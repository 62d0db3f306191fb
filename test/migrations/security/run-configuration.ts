// Runs migrated statements against a stand-in for the lambda DSL, so that what they do is judged by
// something other than the reader that the rules use. Java and Kotlin of this kind are nearly JavaScript.

/** What the statements did: every configurer that was opened and every call on one, and the rules in order. */
export interface Effects {
  settings: string[];
  rules: string[];
}

const REMOVED = /^(?:and|antMatchers?|mvcMatchers?|ignoringAntMatchers|authorizeRequests)$/;

const matcher = (...given: string[]) => given.join(' ');
const antMatchers = (method: string | null, ...patterns: string[]) =>
  patterns.map((it) => (method ? matcher(method, it) : it));

export function runConfiguration(statements: string, isKotlin: boolean): Effects {
  const effects: Effects = { settings: [], rules: [] };
  const globals: Record<string, unknown> = {
    Customizer: { withDefaults: () => () => {} },
    HttpMethod: { GET: 'GET', POST: 'POST' },
    Security5Defaults: new Proxy(
      {},
      { get: (_, member: string) => (member === 'antMatchers' ? antMatchers : () => `support.${member}`) },
    ),
    AuthorizationFilter: {},
    AuthenticationManagerBuilder: {},
    UserDetailsService: {},
    PathPatternRequestMatcher: { withDefaults: () => ({ matcher }) },
    WebExpressionAuthorizationManager: (expression: string) => `access(${expression})`,
    antMatcher: matcher,
    anyRequest: 'any',
  };

  const select = (given: string[]) => {
    const method = /^[A-Z]+$/.test(given[0]!) ? `${given.shift()} ` : '';
    return given.map((pattern) => method + pattern);
  };
  const decide = (requests: string[], access: string) => effects.rules.push(...requests.map((it) => `${it} ${access}`));

  function configurer(path: string, isDsl: boolean): object {
    const invoke = (name: string, given: unknown[]) => {
      if (REMOVED.test(name)) throw new Error(`${path}.${name} does not exist in Spring Security 6`);
      const last = given.at(-1);
      if (path.endsWith('.authorizeHttpRequests')) return authorize(name, given as string[]);
      if (typeof last === 'function' && name !== 'with') {
        effects.settings.push(`${path}.${name}`);
        const child = configurer(`${path}.${name}`, isDsl);
        last.call(child, child);
      } else {
        effects.settings.push(`${path}.${name}(${given.filter((it) => typeof it !== 'function').join()})`);
      }
      return self;
    };
    const authorize = (name: string, given: string[]) => {
      if (name === 'authorize') return decide(select(given.slice(0, -1)), given.at(-1)!);
      if (name !== 'requestMatchers' && name !== 'anyRequest') return `${name}(${given.join()})`;
      const requests = name === 'anyRequest' ? ['any'] : select(given.flat());
      const decision =
        (access: string) =>
        (...values: string[]) => {
          decide(requests, access === 'access' ? values[0]! : `${access}(${values.join()})`);
          return self;
        };
      return new Proxy({}, { get: (_, access: string) => decision(access) });
    };
    const self: object = new Proxy(
      {},
      {
        has: (_, name) => isDsl && typeof name === 'string' && !(name in globals),
        get: (_, name) => {
          if (typeof name !== 'string') return undefined;
          if (isDsl && ['permitAll', 'denyAll', 'authenticated'].includes(name)) return `${name}()`;
          return (...given: unknown[]) => invoke(name, given);
        },
        set: (_, name: string, value) => invoke(name, [value]) !== undefined,
      },
    );
    return self;
  }

  const scope = { ...globals, http: configurer('http', false), dsl: configurer('http', true) };
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function(...Object.keys(scope), isKotlin ? fromKotlin(statements) : fromJava(statements))(
    ...Object.values(scope),
  );
  return effects;
}

function fromJava(statements: string) {
  return statements.replaceAll(' -> ', ' => ').replaceAll('new ', '').replaceAll('.class', '');
}

function fromKotlin(statements: string) {
  const closers: string[] = [];
  return statements
    .replaceAll('::class.java', '')
    .replaceAll('(*', '(')
    .replace(/"[^"]*"|(\.?)(\w+) \{(?: (\w+) ->)?|\}/g, (token, dot, name, parameter) => {
      if (token.startsWith('"')) return token;
      if (token === '}') return closers.pop()!;
      closers.push(name === 'http' ? '}' : dot ? '})' : '}})');
      if (name === 'http') return 'with (dsl) {';
      return dot ? `.${name}((${parameter ?? 'it'}) => {` : `${name}(function () { with (this) {`;
    });
}
