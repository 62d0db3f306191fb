import { describe, test } from 'vitest';
import { code } from '../../support/rule-harness.ts';
import { check, rulesNamed } from './support.ts';

const config = (annotations: string, members = '', parent = '') =>
  `${annotations}\nclass Config ${parent}{\n${members && `\n${members.replace(/^(?=.)/gm, '    ')}`}}\n`;

test.each(['@EnableWebSecurity', '@EnableMethodSecurity', '@EnableGlobalMethodSecurity'])(
  '%s gains @Configuration',
  async (annotation) => {
    await check(rulesNamed('configuration'), {
      before: {
        'Config.java': config(annotation),
        'App.java': `@SpringBootApplication\n${annotation}\nclass App {\n}\n`,
      },
      after: { 'Config.java': config(`@Configuration\n${annotation}`) },
    });
  },
);

describe('a circular reference through the configuration', () => {
  const rules = rulesNamed('circular-references');
  const users = { 'Users.java': '@Service\nclass Users {\n    Users(PasswordEncoder encoder) {\n    }\n}\n' };
  const members = (field: string, modifier: string, strength = '') =>
    `${field}\n\n@Bean\npublic ${modifier}PasswordEncoder encoder() {\n    return new BCryptPasswordEncoder(${strength});\n}\n`;
  const checkMembers = (before: string, after: string, files: object = users) =>
    check(rules, {
      before: { 'Config.java': config('@Configuration', before), ...files },
      after: { 'Config.java': config('@Configuration', after) },
    });

  test('is broken by a static bean method', async () => {
    await checkMembers(members('@Autowired Users users;', ''), members('@Autowired Users users;', 'static '));
  });

  test('or by a lazy reference when the method needs its object', async () => {
    await checkMembers(
      members('int cost;\n@Autowired Users users;', '', 'cost'),
      members('int cost;\n@Lazy\n@Autowired Users users;', '', 'cost'),
    );
  });

  test('includes a call from configureGlobal', async () => {
    const global = '@Autowired\nvoid configureGlobal(AuthenticationManagerBuilder auth) {\n    auth.use(encoder());\n}';
    await checkMembers(members(global, ''), members(global, 'static '), {});
  });

  test('is not assumed where there is none', async () => {
    const same = members('@Autowired Users users;', '');
    await checkMembers(same, same, { 'Users.java': '@Service\nclass Users {\n}\n' });
  });

  test('is reported where Lombok writes the constructor', async () => {
    await check(rules, {
      before: {
        'Config.java': config('@RequiredArgsConstructor', members('int cost;\nfinal Users users;', '', 'cost')),
        ...users,
      },
      findings: [{ severity: 'review', message: /`encoder`/ }],
    });
  });
});

describe('method security', () => {
  const rules = rulesNamed('method-security');
  const GLOBAL = '@EnableGlobalMethodSecurity(prePostEnabled = true, securedEnabled = true)';
  const MODERN = '@EnableMethodSecurity(prePostEnabled = true, securedEnabled = true)';
  const PARENT = 'extends GlobalMethodSecurityConfiguration ';

  test.each([
    [GLOBAL, MODERN],
    [
      '@EnableGlobalMethodSecurity(jsr250Enabled = true)',
      '@EnableMethodSecurity(prePostEnabled = false, jsr250Enabled = true)',
    ],
    ['@EnableGlobalMethodSecurity', '@EnableMethodSecurity(prePostEnabled = false)'],
  ])('%s', async (before, after) => {
    await check(rules, { before: { 'Config.java': config(before) }, after: { 'Config.java': config(after) } });
  });

  test('a custom expression handler becomes a bean', async () => {
    const handler = 'MethodSecurityExpressionHandler createExpressionHandler() {\n    return own;\n}\n';
    await check(rules, {
      before: { 'Config.java': config(GLOBAL, `@Override\nprotected ${handler}`, PARENT) },
      after: { 'Config.java': config(MODERN, `@Bean\npublic ${handler}`) },
    });
  });

  test('a PermissionEvaluator bean is handed to a handler', async () => {
    const handler = code`
      @Bean
      static MethodSecurityExpressionHandler methodSecurityExpressionHandler(PermissionEvaluator permissionEvaluator) {
          DefaultMethodSecurityExpressionHandler handler = new DefaultMethodSecurityExpressionHandler();
          handler.setPermissionEvaluator(permissionEvaluator);
          return handler;
      }
    `;
    await check(rules, {
      before: {
        'Config.java': config(GLOBAL),
        'Owner.java': '@Component\nclass Owner implements PermissionEvaluator {\n}\n',
      },
      after: { 'Config.java': config(MODERN, handler) },
    });
  });

  test.each([
    ['@Secured("ADMIN") void f() {}', '', /other than a role/],
    ['@Secured("ROLE_A") @PreAuthorize("true") void f() {}', '', /Two kinds/],
    ['@Secured("ROLE_A") void f() {}', '@Bean RoleHierarchy hierarchy() { return null; }\n', /higher roles/],
    [
      'void f() {}',
      'protected AccessDecisionManager accessDecisionManager() { return own; }\n',
      /`accessDecisionManager`/,
    ],
  ])('the old annotation stays where the new one would decide otherwise: %s %s', async (method, members, message) => {
    await check(rules, {
      before: { 'Config.java': config(GLOBAL, members, PARENT), 'Notes.java': `class Notes {\n    ${method}\n}\n` },
      findings: [{ severity: 'review', message }],
    });
  });
});
