import { describe, test } from 'vitest';
import { code } from '../../support/rule-harness.ts';
import { check, checkChain, rulesNamed } from './support.ts';

const rules = rulesNamed('lambda-dsl');

describe('chained configurers', () => {
  test.each([
    ['http.httpBasic().disable();', 'http.httpBasic(basic -> basic.disable());'],
    ['http.formLogin();', 'http.formLogin(Customizer.withDefaults());'],
    [
      'http.headers().frameOptions().deny().and();',
      'http.headers(headers -> headers.frameOptions(frames -> frames.deny()));',
    ],
    ['http.portMapper().http(80).mapsTo(443);', 'http.portMapper(ports -> ports.http(80).mapsTo(443));'],
    [
      'http.requiresChannel().anyRequest().requiresSecure();',
      'http.requiresChannel(channel -> channel.anyRequest().requiresSecure());',
    ],
    [
      'http.oauth2ResourceServer(OAuth2ResourceServerConfigurer::jwt);',
      'http.oauth2ResourceServer(server -> server.jwt(Customizer.withDefaults()));',
    ],
    [
      'http.headers(h -> h.frameOptions().sameOrigin());',
      'http.headers(h -> h.frameOptions(frames -> frames.sameOrigin()));',
    ],
    [
      'http.headers(h -> h.permissionsPolicy(p -> p.policy("a")).and());',
      'http.headers(h -> h.permissionsPolicyHeader(p -> p.policy("a")));',
    ],
    ['http.apply(new Custom());', 'http.with(new Custom(), Customizer.withDefaults());'],
    ['http.apply(custom()).flag(true);', 'http.with(custom(), configurer -> configurer.flag(true));'],
    [
      'String csrf = "a";\nhttp.csrf().disable();',
      'String csrf = "a";\nhttp.csrf(csrfConfig -> csrfConfig.disable());',
    ],
    ['http.csrf(AbstractHttpConfigurer::disable);', 'http.csrf(AbstractHttpConfigurer::disable);'],
  ])('%s', async (before, after) => {
    await checkChain(rules, before, after);
  });

  test('a call that returns the parent closes its configurer', async () => {
    await checkChain(
      rules,
      'http.csrf().disable().sessionManagement().sessionFixation().none().maximumSessions(1).expiredUrl("/").and().and().cors();',
      code`
        http
            .csrf(csrf -> csrf.disable())
            .sessionManagement(sessions -> sessions
                .sessionFixation(fixation -> fixation.none())
                .sessionConcurrency(concurrency -> concurrency
                    .maximumSessions(1)
                    .expiredUrl("/")))
            .cors(Customizer.withDefaults());
      `,
    );
  });

  test('a configurer without a lambda form keeps its and()', async () => {
    await checkChain(
      rules,
      'http.headers().featurePolicy("a").and().cacheControl().disable();',
      code`
        http.headers(headers -> headers
            .featurePolicy("a")
            .and()
            .cacheControl(cache -> cache.disable()));
      `,
    );
  });

  test('comments stay with their rule', async () => {
    await checkChain(
      rules,
      code`
        http // root
            .authorizeRequests() // rules
                /* open */
                .antMatchers("/a") // why
                    .permitAll()
                .anyRequest().authenticated() // the rest
            // login
            .and()
            .formLogin() // last
            ;
      `,
      code`
        http // root
            .authorizeRequests(requests -> requests // rules
                /* open */
                .antMatchers("/a").permitAll() // why
                .anyRequest().authenticated()) // the rest
            // login
            .formLogin(Customizer.withDefaults()) // last
            ;
      `,
    );
  });

  test('an argument that cannot be in a lambda moves out first', async () => {
    await checkChain(
      rules,
      'String url = "/a";\nurl += "/b";\nhttp.formLogin().loginPage(url).successHandler(handler());',
      code`
        String url = "/a";
        url += "/b";
        var loginPage = url;
        var successHandler = handler();
        http.formLogin(form -> form
            .loginPage(loginPage)
            .successHandler(successHandler));
      `,
      { members: 'Handler handler() throws Exception {\n    return null;\n}' },
    );
  });

  test('a configurer that the code goes on to use stays, and is reported', async () => {
    const statement = 'library.add(http.authorizeRequests());';
    await checkChain(rules, statement, statement, {
      findings: [{ severity: 'review', message: /stays in the chained style/ }],
    });
  });

  test('apply stays for a configurer that with() would not take', async () => {
    const files = { 'Plain.java': 'class Plain implements SecurityConfigurer<Object, HttpSecurity> {\n}\n' };
    await checkChain(rules, 'http.apply(new Plain());', 'http.apply(new Plain());', { files });
  });

  test('tabs and Windows line ends survive', async () => {
    const file = (body: string) =>
      `package app;\r\nimport org.springframework.security.config.annotation.web.builders.HttpSecurity;\r\nclass C {\r\n\tvoid f(HttpSecurity http) throws Exception {\r\n\t\t${body}\r\n\t}\r\n}\r\n`;
    await check(rules, {
      before: { 'C.java': file('http.csrf().disable() // no\r\n\t\t\t.cors().disable();') },
      after: {
        'C.java': file(
          'http\r\n\t\t\t.csrf(csrf -> csrf.disable()) // no\r\n\t\t\t.cors(cors -> cors.disable());',
        ).replace(/^(.*\r\n){2}/, ''),
      },
    });
  });
});

describe('a configurer in a variable', () => {
  test('loops and helpers move into a lambda, and chains open it again', async () => {
    await checkChain(
      rules,
      code`
        var registry = http.authorizeRequests();
        urls.forEach(url -> registry.antMatchers(url).permitAll());
        registry.anyRequest().authenticated();
        if (strict) {
            registry.and().csrf().disable();
        }
      `,
      code`
        http.authorizeRequests(registry -> {
            urls.forEach(url -> registry.antMatchers(url).permitAll());
        });
        http.authorizeRequests(requests -> requests.anyRequest().authenticated());
        if (strict) {
            http.csrf(csrf -> csrf.disable());
        }
      `,
    );
  });

  test('it is still opened when only some runs use it', async () => {
    await checkChain(
      rules,
      'FormLoginConfigurer<HttpSecurity> login = http.formLogin();\nif (custom) login = login.loginPage("/in");',
      'http.formLogin(Customizer.withDefaults());\nif (custom) http.formLogin(form -> form.loginPage("/in"));',
    );
  });
});

test('ServerHttpSecurity', async () => {
  const bean = (chain: string) =>
    `class Config {\n    Object chain(ServerHttpSecurity http) {\n        return ${chain};\n    }\n}\n`;
  await check(rules, {
    before: { 'Config.java': bean('http.headers().frameOptions().mode(SAMEORIGIN).cache().disable().and().build()') },
    after: {
      'Config.java': bean(
        [
          'http',
          '.headers(headers -> headers',
          '    .frameOptions(frames -> frames.mode(SAMEORIGIN))',
          '    .cache(cache -> cache.disable()))',
          '.build()',
        ].join('\n            '),
      ),
    },
  });
});

test('Kotlin, with scope functions and a nullable builder', async () => {
  await check(rules, {
    before: {
      'Config.kt': code`
        class Config {
            fun configure(http: HttpSecurity?) {
                http!!.authorizeRequests()
                    .antMatchers(*open).permitAll() // anyone
                    .anyRequest().authenticated()
                with(http) {
                    csrf().disable()
                }
                http?.logout()?.logoutUrl(urls.first { it.isOwn })
            }
        }
      `,
    },
    after: {
      'Config.kt': code`
        class Config {
            fun configure(http: HttpSecurity?) {
                http!!.authorizeRequests { requests ->
                    requests.antMatchers(*open).permitAll() // anyone
                    requests.anyRequest().authenticated()
                }
                with(http) {
                    csrf { it.disable() }
                }
                http!!.logout { logout -> logout.logoutUrl(urls.first { it.isOwn }) }
            }
        }
      `,
    },
  });
});
