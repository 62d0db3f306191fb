import { it } from 'vitest';
import { buildTimeState } from '../../../../src/migrations/native/obstacles/build-time-state.ts';
import { lazySubclasses } from '../../../../src/migrations/native/obstacles/lazy-subclasses.ts';
import { mockBeans } from '../../../../src/migrations/native/obstacles/mock-beans.ts';
import { runTimeWiring } from '../../../../src/migrations/native/obstacles/run-time-wiring.ts';
import { unsupported } from '../../../../src/migrations/native/obstacles/unsupported.ts';
import { checkRule, code, pom } from '../../../support/rule-harness.ts';

it('reports suppliers and injection by hand, but not plain definitions', () =>
  checkRule(runTimeWiring, {
    before: {
      'src/main/java/a/Wiring.java': code`
        package a;
        import org.springframework.beans.factory.support.*;
        import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
        class Wiring {
            void wire(GenericApplicationContext context, LocalContainerEntityManagerFactoryBean factory) {
                context.registerBean(Wiring.class, () -> new Wiring());
                new RootBeanDefinition(Wiring.class, Wiring::new);
                context.getBeanDefinition("a").setInstanceSupplier(supplier());
                context.getBeanFactory().autowireBean(this);
                factory.setPackagesToScan("a");
                context.registerBean(Wiring.class, definition -> definition.setPrimary(true));
                new RootBeanDefinition(Wiring.class);
            }
        }
      `,
    },
    findings: [
      { severity: 'native', line: 6, message: /supplier/ },
      { line: 7, message: /supplier/ },
      { line: 8, message: /supplier/ },
      { line: 9, message: /injects nothing/ },
      { line: 10, message: /entities/ },
    ],
  }));

it('reports field injection in a validator, but not constructor injection', () =>
  checkRule(runTimeWiring, {
    before: {
      'src/main/java/a/Validators.java': code`
        package a;
        import jakarta.validation.ConstraintValidator;
        import org.springframework.beans.factory.annotation.Autowired;
        class ByField implements ConstraintValidator<Unique, String> { @Autowired Users users; }
        class ByConstructor implements ConstraintValidator<Unique, String> { @Autowired ByConstructor(Users users) {} }
      `,
    },
    findings: [{ line: 4, message: /ConstraintValidator/ }],
  }));

it('reports libraries, types and settings that an image does not support, outside tests', () =>
  checkRule(unsupported, {
    before: {
      'pom.xml': pom({
        dependencies: [
          'com.baomidou:mybatis-plus-spring-boot3-starter:3.5.5',
          'ma.glasnost.orika:orika-core:1.5.4:test',
        ],
      }),
      'src/main/java/a/A.java': 'package a;\nimport net.bytebuddy.ByteBuddy;\nclass A {}',
      'src/main/java/a/B.java': 'package a;\nimport java.net.*;\nclass B { URLClassLoader plugins; }',
      'src/main/java/a/C.java': 'package a;\nimport java.net.*;\nclass C { /* URLClassLoader */ URL url; }',
      'src/main/resources/application.properties': 'spring.main.allowCircularReferences=true',
      'src/test/java/a/D.java': 'package a;\nimport net.bytebuddy.ByteBuddy;\nclass D {}',
    },
    findings: [
      { path: 'pom.xml', message: /MyBatis/ },
      { path: 'src/main/java/a/A.java', line: 2, message: /generates classes/ },
      { path: 'src/main/java/a/B.java', line: 3, message: /cannot load classes/ },
      { path: 'src/main/resources/application.properties', message: /cycle/ },
    ],
  }));

it('reports the tests with mock beans once a module, without those already marked', () =>
  checkRule(mockBeans, {
    before: {
      'src/test/java/a/ATest.java': 'class ATest {\n@MockBean A a; }',
      'src/test/java/a/BTest.java': 'class BTest { @MockitoSpyBean A a; }',
      'src/test/java/a/CTest.java': '@DisabledInAotMode class CTest { @MockBean A a; }',
      'src/test/java/a/DTest.java': 'class DTest { /* @MockBean */ @Mock A a; }',
    },
    findings: [{ path: 'src/test/java/a/ATest.java', line: 2, message: /and 1 more in this module/ }],
  }));

it('reports lazy references to an entity with subclasses, and to no other', () => {
  const entity = (declaration: string) => `package a;\nimport jakarta.persistence.*;\n@Entity class ${declaration}`;
  return checkRule(lazySubclasses, {
    before: {
      'src/main/java/a/Payment.java': entity('Payment {}'),
      'src/main/java/a/Card.java': entity('Card extends Payment {}'),
      'src/main/java/a/Order.java': entity(`Order {
        @ManyToOne(fetch = FetchType.LAZY) Payment payment;
        @ManyToOne(fetch = FetchType.LAZY) Card card;
        @ManyToOne Payment refund; }`),
      'src/main/java/a/Till.java': code`
        package a;
        interface Payments extends org.springframework.data.jpa.repository.JpaRepository<Payment, Long> {}
        class Till {
            void pay(Payments payments, EntityManager entities) {
                payments.getReferenceById(1L);
                entities.getReference(Payment.class, 1L);
                entities.getReference(Card.class, 1L);
            }
        }
      `,
    },
    findings: [{ path: 'src/main/java/a/Order.java', line: 4 }, { line: 5 }, { line: 6 }],
  });
});

it('reports what a class that is initialised in the build takes from the build machine', () => {
  const members = `{
    static final String HOME = System.getenv("HOME");
    static { seed = new Random().nextLong(); }
    static final Supplier<Instant> CLOCK = () -> Instant.now();
    final Instant created = Instant.now();
    static long now() { return System.currentTimeMillis(); } }`;
  return checkRule(buildTimeState, {
    before: {
      'src/main/resources/META-INF/native-image/native-image.properties':
        'Args = --initialize-at-build-time=org.slf4j,\\\n  a.Early',
      'src/main/java/a/Early.java': `package a; class Early ${members}`,
      'src/main/java/a/Late.java': `package a; class Late ${members}`,
    },
    findings: [2, 3].map((line) => ({ path: 'src/main/java/a/Early.java', line })),
  });
});
