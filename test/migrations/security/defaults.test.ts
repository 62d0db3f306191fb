import { describe, expect, test } from 'vitest';
import { code, pom } from '../../support/rule-harness.ts';
import { chainBean, check, checkChain, rulesNamed } from './support.ts';

const authorize = (calls: string) => `http.authorizeRequests(r -> r.${calls});`;
const unfolded = (...lines: string[]) =>
  `http.authorizeRequests(r -> r${lines.map((line) => `\n    .${line}`).join('')});`;
const CLOSED = authorize('anyRequest().authenticated()');

describe('requests that no rule matches', () => {
  const rules = rulesNamed('unmatched-requests');
  const reported = {
    findings: [{ severity: 'review' as const, message: /open to anyone/ }],
    kept: [{ adopt: /denyAll/ }],
  };
  const FALLBACK = 'http.authorizeRequests(requests -> requests.anyRequest().permitAll());';

  test('stay open', async () => {
    await checkChain(
      rules,
      authorize('antMatchers("/a").denyAll()'),
      unfolded('antMatchers("/a").denyAll()', 'anyRequest().permitAll()'),
      reported,
    );
  });

  test.each([
    ['anyRequest()', CLOSED],
    ['a pattern for everything', authorize('antMatchers("/**").authenticated()')],
    ['both arms of an if', `if (a) {\n    ${CLOSED}\n} else {\n    ${authorize('anyRequest().denyAll()')}\n}`],
    ['no rules at all', 'http.csrf(c -> c.disable());'],
  ])('need nothing with %s', async (_, statements) => {
    await checkChain(rules, statements, statements);
  });

  test('stay open on the runs that skip anyRequest()', async () => {
    await checkChain(
      rules,
      `if (a) ${CLOSED}`,
      `if (a) ${authorize('antMatchers("/**").authenticated()')}\n${FALLBACK}`,
      reported,
    );
  });

  test('are looked for in helpers and in method references', async () => {
    const members =
      'void rest(HttpSecurity http) throws Exception {\n    http.authorizeRequests(this::last);\n}\n\nvoid last(ExpressionInterceptUrlRegistry r) {\n    r.anyRequest().denyAll();\n}';
    const statements = `${authorize('antMatchers("/a").permitAll()')}\nrest(http);`;
    await checkChain(rules, statements, statements, { members });
  });

  test('are judged for each return', async () => {
    const early = (last: string) => `if (a) {\n    ${last}\n    return http.build();\n}\n${CLOSED}`;
    await checkChain(
      rules,
      early(authorize('antMatchers("/a").denyAll()')),
      early(unfolded('antMatchers("/a").denyAll()', 'anyRequest().permitAll()').replaceAll('\n', '\n    ')),
      reported,
    );
  });
});

describe('later dispatches of a request', () => {
  const rules = rulesNamed('dispatches');
  const ONCE = unfolded(
    'requestMatchers(Security5Defaults.alreadyChecked()).permitAll()',
    'anyRequest().authenticated()',
  );
  const boot25 = { 'pom.xml': pom({ boot: '2.5.4' }) };

  test('are not authorized again', async () => {
    const read = await checkChain(rules, CLOSED, ONCE, { files: boot25, kept: [{ message: /authorized once/ }] });
    expect(read('Security5Defaults.java')).toBe(code`
      package app;

      import org.springframework.security.web.util.matcher.RequestMatcher;

      /**
       * What Spring Security 5 did by default. Drop a call to adopt the new default.
       */
      final class Security5Defaults {

          private Security5Defaults() {
          }

          // A request was authorized once. This matches its later error and async dispatches,
          // which Spring Security 6 would authorize again.
          static RequestMatcher alreadyChecked() {
              String mark = "security5.checked";
              return request -> {
                  boolean isRepeat = request.getAttribute(mark) != null;
                  request.setAttribute(mark, true);
                  return isRepeat;
              };
          }
      }
    `);
  });

  test('from Boot 2.6 on, a refusal stays empty too', async () => {
    await checkChain(
      rules,
      CLOSED,
      `${ONCE}\nhttp.addFilterAfter(Security5Defaults.emptyRefusals(), AuthorizationFilter.class);`,
    );
  });

  test('authorizeHttpRequests skipped them by type', async () => {
    const modern = (statement: string) => statement.replace('authorizeRequests', 'authorizeHttpRequests');
    const after = unfolded(
      'dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC).permitAll()',
      'anyRequest().authenticated()',
    );
    await checkChain(rules, modern(CLOSED), modern(after), { files: boot25 });
  });

  test.each([
    ['the error page is open', authorize('antMatchers("/error").permitAll().anyRequest().authenticated()')],
    ['the chain does not reach it', `http.antMatcher("/api/**");\n${CLOSED}`],
    [
      'the chain asked for every dispatch',
      authorize('filterSecurityInterceptorOncePerRequest(false).anyRequest().authenticated()'),
    ],
  ])('need nothing when %s', async (_, statements) => {
    await checkChain(rules, statements, statements, { kept: [] });
  });

  test('forwards stay out of the filters where there are any', async () => {
    const read = await checkChain(rules, 'http.csrf();', 'http.csrf();', {
      files: { 'src/main/webapp/WEB-INF/home.jsp': '' },
    });
    expect(read('src/main/resources/application.properties')).toContain(
      'spring.security.filter.dispatcher-types=request,error,async',
    );
  });

  test('a test in the same package gets a support class of another name', async () => {
    const inTest = (statements: string) => chainBean(statements).replace('Config {', 'ConfigTest {');
    await check(rules, {
      before: { ...boot25, 'Config.java': chainBean(CLOSED), 'ConfigTest.java': inTest(CLOSED) },
      after: { 'Config.java': chainBean(ONCE), 'ConfigTest.java': inTest(ONCE.replace('Security5', 'TestSecurity5')) },
    });
  });
});

describe('the security context', () => {
  const rules = rulesNamed('saved-context');
  const SAVED = code`

    http.securityContext(context -> context.requireExplicitSave(false));
    http.sessionManagement(sessions -> sessions.requireExplicitAuthenticationStrategy(false));
  `;
  const files = {
    'Login.java': 'class Login {\n    void in() { SecurityContextHolder.getContext().setAuthentication(a); }\n}\n',
  };

  test('is saved after a login in a controller', async () => {
    await checkChain(rules, CLOSED, CLOSED + SAVED, { files, kept: [{ message: /kept in the session/ }] });
  });

  test('is saved after HTTP Basic', async () => {
    await checkChain(rules, 'http.httpBasic();', `http.httpBasic();${SAVED}`);
  });

  test('is left alone in a stateless chain, and where only Spring signs users in', async () => {
    const stateless = 'http.sessionManagement(s -> s.sessionCreationPolicy(SessionCreationPolicy.STATELESS));';
    await checkChain(rules, stateless, stateless, { files });
    await checkChain(
      rules,
      'http.formLogin();\nhttp.httpBasic(B::disable);',
      'http.formLogin();\nhttp.httpBasic(B::disable);',
    );
  });
});

test('the redirect after login keeps its URL, unless it always goes to one page', async () => {
  const rules = rulesNamed('login-redirect');
  await checkChain(
    rules,
    'http.formLogin();',
    'http.formLogin();\nhttp.with(Security5Defaults.plainRedirect(), Customizer.withDefaults());',
  );
  const fixed = 'http.formLogin(f -> f.defaultSuccessUrl("/home", true));';
  await checkChain(rules, fixed, fixed);
});

test('a CSRF cookie gets a handler for the raw token, and CSRF stays on', async () => {
  const rules = rulesNamed('csrf-token');
  const cookie = 'csrfTokenRepository(CookieCsrfTokenRepository.withHttpOnlyFalse())';
  await checkChain(
    rules,
    `http.csrf(c -> c.${cookie});`,
    `http.csrf(c -> c\n    .${cookie}\n    .csrfTokenRequestHandler(Security5Defaults.rawCsrfToken()));`,
  );
  await checkChain(rules, `http.csrf(c -> c.${cookie}.disable());`, `http.csrf(c -> c.${cookie}.disable());`);
});

test('a CORS bean does not open a chain that never used it', async () => {
  const members = '@Bean\nUrlBasedCorsConfigurationSource source() {\n    return null;\n}';
  await checkChain(rulesNamed('cors'), CLOSED, `${CLOSED}\nhttp.cors(cors -> cors.disable());`, { members });
  await checkChain(rulesNamed('cors'), 'http.cors();', 'http.cors();', { members });
});

test('a chain that hides another says so with a pattern', async () => {
  const first = (statement: string) =>
    `@Bean\n@Order(Ordered.HIGHEST_PRECEDENCE + 1)\nSecurityFilterChain first(HttpSecurity http) throws Exception {\n${statement}    return http.build();\n}`;
  await check(rulesNamed('shadowed-chains'), {
    before: { 'Config.java': chainBean(CLOSED, first('')) },
    after: { 'Config.java': chainBean(CLOSED, first('    http.antMatcher("/**");\n')) },
    kept: [{ message: /`chain` gets none/ }],
  });
});

describe('OAuth2 login', () => {
  const rules = rulesNamed('oauth2-role');
  const login = (role: string) => `http.oauth2Login();\n${authorize(`anyRequest().hasRole("${role}")`)}`;

  test('still grants ROLE_USER where that is asked for', async () => {
    const mapper =
      'http.oauth2Login(login -> login.userInfoEndpoint(userInfo -> userInfo.userAuthoritiesMapper(Security5Defaults.userRole())));';
    await checkChain(rules, login('USER'), `${login('USER')}\n${mapper}`);
    await checkChain(rules, login('STAFF'), login('STAFF'));
  });

  test("does not replace the application's own mapper", async () => {
    const members = '@Bean\nGrantedAuthoritiesMapper mapper() {\n    return own;\n}';
    await checkChain(rules, login('USER'), login('USER'), {
      members,
      findings: [{ severity: 'review', message: /ROLE_USER/ }],
    });
  });
});

test('rules whose filter chain is built out of sight are reported', async () => {
  await check(rulesNamed('out-of-sight'), {
    before: {
      'Config.java': chainBean(CLOSED),
      'Plugin.java': `class Plugin {\n    void customize(HttpSecurity http) {\n        ${CLOSED}\n    }\n}\n`,
      'src/main/resources/security.xml':
        '<beans xmlns:s="http://www.springframework.org/schema/security">\n  <s:http />\n</beans>\n',
    },
    findings: [{ path: /Plugin/ }, { path: /security\.xml/, line: 2 }],
  });
});
