import { describe, expect, test } from 'vitest';
import { code, pom } from '../../support/rule-harness.ts';
import { APPLICATION, chainBean, check, checkChain, rulesNamed, WEB_POM } from './support.ts';

const rules = rulesNamed('trailing-slash');
const GENERATED = 'TrailingSlashConfiguration.java';
const servlet = { ...APPLICATION, 'pom.xml': WEB_POM };
const reactive = {
  ...APPLICATION,
  'pom.xml': pom({ dependencies: ['org.springframework.boot:spring-boot-starter-webflux'] }),
};

describe('Spring MVC', () => {
  test('gets a configuration class beside the application', async () => {
    await check(rules, {
      before: servlet,
      after: {
        [GENERATED]: code`
          /**
           * Answers a path with a trailing slash too, as Spring Boot 2 did.
           */
          @Configuration(proxyBeanMethods = false)
          @SuppressWarnings("deprecation")
          public class TrailingSlashConfiguration implements WebMvcConfigurer {

              @Override
              public void configurePathMatch(PathMatchConfigurer configurer) {
                  configurer.setUseTrailingSlashMatch(true);
              }
          }
        `,
      },
      kept: [{ adopt: /Delete `TrailingSlashConfiguration`/ }],
    });
  });

  test('which keeps former Ant patterns from matching the slash', async () => {
    const read = await check(rules, { before: { ...servlet, 'Config.java': chainBean('http.antMatcher("/a");') } });
    expect(read(GENERATED)).toContain('PathPatternRequestMatcher.Builder requestMatcherBuilder()');
  });

  test('which is imported where the scan would miss it', async () => {
    const application = (annotation: string) =>
      `@SpringBootApplication(scanBasePackages = "app.web")\n${annotation}class App {\n}\n`;
    await check(rules, {
      before: { ...servlet, 'App.java': application('') },
      after: { 'App.java': application('@Import(TrailingSlashConfiguration.class)\n') },
    });
  });

  test('an interceptor goes on seeing the slash, where it did', async () => {
    const web = (patterns: string) =>
      `class Web {\n    void f(InterceptorRegistry r) { r.addInterceptor(guard).addPathPatterns(${patterns}); }\n}\n`;
    const before = { ...servlet, 'Web.java': web('"/admin", "/api/**"') };
    await check(rules, { before, after: { 'Web.java': web('"/admin", "/admin/", "/api/**"') } });
    await check(rules, {
      before: {
        ...APPLICATION,
        'pom.xml': WEB_POM.replace('2.7.18', '2.5.4'),
        'Web.java': web('"/admin", "/**/edit"'),
      },
      after: { 'Web.java': web('"/admin", "/**/edit", "/**/edit/"') },
    });
  });

  test('in Kotlin for a Kotlin application', async () => {
    const read = await check(rules, {
      before: { 'pom.xml': WEB_POM, 'App.kt': '@SpringBootApplication\nclass App\n' },
    });
    expect(read('TrailingSlashConfiguration.kt')).toContain('class TrailingSlashConfiguration : WebMvcConfigurer {');
  });

  test('a subclass of WebMvcConfigurationSupport gets the setting itself', async () => {
    const support = (members: string) =>
      `@Configuration\nclass Web extends WebMvcConfigurationSupport {\n${members}}\n`;
    const method =
      '\n    @Override\n    public void configurePathMatch(PathMatchConfigurer configurer) {\n        configurer.setUseTrailingSlashMatch(true);\n    }\n';
    const read = await check(rules, {
      before: { ...servlet, 'Web.java': support('') },
      after: { 'Web.java': support(method) },
    });
    expect(read(GENERATED)).toBeUndefined();
  });

  test.each([
    [
      'has decided for itself',
      { ...servlet, 'Web.java': 'class Web {\n    void f() { c.setUseTrailingSlashMatch(false); }\n}\n' },
    ],
    ['serves nothing', APPLICATION],
    [
      'only uses the web classes',
      { ...servlet, 'src/main/resources/application.properties': 'spring.main.web-application-type=none\n' },
    ],
  ])('nothing changes in an application that %s', async (_, before) => {
    expect((await check(rules, { before, kept: [] }))(GENERATED)).toBeUndefined();
  });
});

describe('WebFlux', () => {
  const config = (patterns: string) =>
    `class Config {\n    void f(ServerHttpSecurity http) {\n        http.authorizeExchange(e -> e.pathMatchers(${patterns}).denyAll());\n    }\n}\n`;

  test('rules go on covering the slash', async () => {
    const read = await check(rules, {
      before: { ...reactive, 'Config.java': config('GET, "/admin", "/files/**"') },
      after: { 'Config.java': config('GET, "/admin", "/admin/", "/files/**"') },
    });
    expect(read(GENERATED)).toContain('implements WebFluxConfigurer');
  });

  test('patterns that cannot be read get their slash at run time', async () => {
    const read = await check(rules, {
      before: { ...reactive, 'Config.java': config('GET, settings.closed()') },
      after: { 'Config.java': config('GET, PathPatterns.withSlashes(settings.closed())') },
    });
    expect(read('PathPatterns.java')).toContain('static String[] withSlashes(String... patterns)');
  });

  test('a rule of the Kotlin DSL is repeated', async () => {
    const dsl = (...patterns: string[]) =>
      `fun f(http: ServerHttpSecurity) = http {\n    authorizeExchange {\n${patterns.map((it) => `        authorize(${it}, denyAll)\n`).join('')}    }\n}\n`;
    await check(rules, {
      before: { ...reactive, 'Config.kt': dsl('"/a"', 'anyExchange') },
      after: { 'Config.kt': dsl('"/a"', '"/a/"', 'anyExchange') },
    });
  });

  test('a matcher that takes one pattern never sees the slash', async () => {
    const read = await check(rules, {
      before: {
        ...reactive,
        'Config.java': 'class Config {\n    Object a = new PathPatternParserServerWebExchangeMatcher("/a");\n}\n',
      },
      findings: [{ severity: 'review', message: /a filter takes it off/ }],
    });
    expect(read(GENERATED)).toMatch(/HIGHEST_PRECEDENCE\)\s+UrlHandlerFilter/);
    expect(read(GENERATED)).not.toContain('setUseTrailingSlashMatch');
  });
});

test('a rule that the slash has always slipped past is reported', async () => {
  const gaps = rulesNamed('slash-gaps');
  const chain = (first: string) => `http.authorizeRequests(r -> r.${first}.hasRole("A").anyRequest().authenticated());`;
  await checkChain(gaps, chain('antMatchers("/admin")'), chain('antMatchers("/admin")'), {
    findings: [{ fix: 'Add `/admin/` to the rule.' }],
  });
  for (const covered of ['antMatchers("/admin/**")', 'antMatchers("/admin", "/admin/")', 'mvcMatchers("/admin")']) {
    await checkChain(gaps, chain(covered), chain(covered));
  }
});
