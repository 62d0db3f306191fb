import { it } from 'vitest';
import { frozenConditions } from '../../../../src/migrations/native/obstacles/frozen-conditions.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

it('lists the conditions that depend on where the application runs, and no others', () =>
  checkRule(frozenConditions, {
    before: {
      'src/main/java/a/Beans.java': code`
        package a;
        import org.springframework.boot.autoconfigure.condition.*;
        import org.springframework.context.annotation.*;
        class Beans {
            static final String CLOUD = "cloud";
            @Profile({CLOUD, "!dev"}) void a() {}
            @ConditionalOnProperty(prefix = "shop.mail", name = "enabled") void b() {}
            @ConditionalOnExpression("\${shop.beta}") void c() {}
            @Conditional(OnLinux.class) void d() {}
            @Conditional(Always.class) @ConditionalOnClass(String.class) void e() {}
        }
        class OnLinux { boolean matches(ConditionContext context) { return context.getEnvironment() != null; } }
        class Always { boolean matches() { return true; } }
      `,
      'src/test/java/a/Fakes.java': 'package a; @org.springframework.context.annotation.Profile("test") class Fakes {}',
    },
    findings: [
      { severity: 'native', line: 6, message: /`cloud` or `!dev`/ },
      { line: 7, message: /`shop.mail.enabled`/ },
      { line: 8, message: /shop.beta/ },
      { line: 9, message: /`OnLinux`/ },
    ],
  }));

it('reports a profile that switches auto-configuration, but not one that only sets values or that the build sees', () =>
  checkRule(frozenConditions, {
    before: {
      'src/main/resources/application.properties':
        'spring.mail.host=localhost\nspring.flyway.enabled=true\nspring.profiles.active=dev',
      'src/main/resources/application-dev.properties': 'spring.flyway.enabled=false',
      'src/main/resources/application-stage.properties':
        'spring.mail.host=stage\nspring.flyway.enabled=true\nserver.port=80\n',
      'src/main/resources/application-prod.yml': code`
        server:
          port: 80
        spring:
          flyway.enabled: false
          datasource.url: jdbc:postgresql://db/shop
      `,
    },
    findings: [
      {
        path: 'src/main/resources/application-prod.yml',
        line: 4,
        message: /`prod`, `spring.flyway.enabled` and `spring.datasource.url`/,
      },
    ],
  }));
