import { describe, expect, test } from 'vitest';
import { antMatches, isPlainPattern } from '../../../src/migrations/security/model/matchers.ts';
import { APPLICATION, checkChain, rulesNamed, WEB_POM } from './support.ts';

const rules = rulesNamed('request-matchers');
const files = { ...APPLICATION, 'pom.xml': WEB_POM };
const rule = (selector: string) => `http.authorizeRequests(r -> r.${selector}.permitAll());`;
const exactly = (pattern: string) => `PathPatternRequestMatcher.withDefaults().matcher(${pattern})`;

describe('in an application whose string patterns match exactly', () => {
  const members = 'static final String[] OPEN = { "/a", "/b/**" };\n@Value("${a}") String path;\nString[] paths;';

  test.each([
    ['antMatchers("/a", "/b/*", "/c/{id}", "/d/**")', 'requestMatchers("/a", "/b/*", "/c/{id}", "/d/**")'],
    ['antMatchers(HttpMethod.GET, OPEN)', 'requestMatchers(HttpMethod.GET, OPEN)'],
    ['antMatchers(HttpMethod.OPTIONS)', 'requestMatchers(HttpMethod.OPTIONS, "/**")'],
    ['antMatchers("**")', 'requestMatchers("/**")'],
    ['antMatchers(GET, "/", "/**/*.js")', 'requestMatchers(Security5Defaults.antMatchers(GET, "/", "/**/*.js"))'],
    ['antMatchers(GET, "/", "/static**")', 'requestMatchers(antMatcher(GET, "/"), antMatcher(GET, "/static**"))'],
    ['antMatchers("admin/**")', 'requestMatchers(antMatcher("admin/**"))'],
    ['antMatchers(path + "/**")', 'requestMatchers(antMatcher(path + "/**"))'],
    ['antMatchers(paths)', 'requestMatchers(Security5Defaults.antMatchers(null, paths))'],
    ['antMatchers(POST, paths)', 'requestMatchers(Security5Defaults.antMatchers(POST, paths))'],
    ['regexMatchers(GET, "/a.*", "/b")', 'requestMatchers(regexMatcher(GET, "/a.*"), regexMatcher(GET, "/b"))'],
  ])('%s', async (before, after) => {
    await checkChain(rules, rule(before), rule(after), { files, members });
  });

  test.each([
    ['http.antMatcher("/api/**");', 'http.securityMatcher("/api/**");'],
    ['http.regexMatcher("/api.*");', 'http.securityMatcher(regexMatcher("/api.*"));'],
    [
      'http.logout(l -> l.logoutRequestMatcher(new org.springframework.security.web.util.matcher.AntPathRequestMatcher("/out", "GET")));',
      `http.logout(l -> l.logoutRequestMatcher(${exactly('HttpMethod.GET, "/out"')}));`,
    ],
    [
      'http.antMatcher("/**/api");',
      'http.securityMatcher(new OrRequestMatcher(Security5Defaults.antMatchers(null, "/**/api")));',
    ],
    ['http.requestMatcher(own);', 'http.securityMatcher(own);'],
    ['http.requestMatchers(m -> m.antMatchers("/a"));', 'http.securityMatchers(m -> m.requestMatchers("/a"));'],
    ['http.csrf(c -> c.ignoringAntMatchers("/hook"));', 'http.csrf(c -> c.ignoringRequestMatchers("/hook"));'],
  ])('%s', async (before, after) => {
    await checkChain(rules, before, after, { files });
  });
});

describe('where strings follow Spring MVC, an Ant pattern is spelt out', () => {
  test('beside mvcMatchers', async () => {
    await checkChain(
      rules,
      rule('mvcMatchers("/a").permitAll().antMatchers("/b").permitAll().antMatchers("/c/**")'),
      rule(
        `requestMatchers("/a").permitAll().requestMatchers(${exactly('"/b"')}).permitAll().requestMatchers("/c/**")`,
      ),
      { files },
    );
  });

  test('with a login page that is no path pattern', async () => {
    const login = 'http.formLogin(f -> f.loginPage("https://sso.example/in"));\n';
    await checkChain(rules, login + rule('antMatchers("/b")'), login + rule(`requestMatchers(${exactly('"/b"')})`), {
      files,
    });
  });

  test('below a servlet path, even for a subtree', async () => {
    await checkChain(rules, rule('antMatchers("/api/c/**")'), rule(`requestMatchers(${exactly('"/api/c/**"')})`), {
      files: { ...files, 'src/main/resources/application.properties': 'spring.mvc.servlet.path=/api\n' },
    });
  });
});

test('servletPath becomes a base path, with the slash that MVC matched too', async () => {
  const below = (pattern: string) => `PathPatternRequestMatcher.withDefaults().basePath("/s").matcher(${pattern})`;
  await checkChain(
    rules,
    rule('mvcMatchers("/a").servletPath("/s")'),
    rule(`requestMatchers(${below('"/a"')}, ${below('"/a/"')})`),
  );
});

test.each([
  ['/', true],
  ['/a/', true],
  ['/v*/a?', true],
  ['/{id:\\d+}/**', true],
  ['/static**', false],
  ['/a/**/b', false],
  ['/*.{js,html}', false],
  ['/{id}/{id}', false],
  ['/a//b', false],
  ['', false],
])('%s means the same as a path pattern: %s', (pattern, isPlain) => {
  expect(isPlainPattern(pattern)).toBe(isPlain);
});

test.each([
  ['/a/**', '/a', true],
  ['/a/**', '/ab', false],
  ['/**/*.js', '/x/y.js', true],
  ['/**/*.js', '/x/y.js/', true],
  ['/*.js', '/xjs', false],
  ['/a/{id}', '/a/1/', false],
  ['/a/*', '/a/', true],
  ['/(', '/(', true],
])('%s matches %s: %s', (pattern, path, matches) => {
  expect(antMatches(pattern, path)).toBe(matches);
});
