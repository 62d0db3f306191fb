import { it } from 'vitest';
import { beanTypes } from '../../../../src/migrations/native/obstacles/bean-types.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

const CONFIG = 'src/main/java/a/Config.java';
const config = (method: string) => ({
  [CONFIG]: code`
    package a;

    import org.springframework.context.annotation.Bean;

    class Config {
        @Bean ${method}
    }
  `,
});
const types = {
  'src/main/java/a/Clock.java': 'package a; interface Clock {}',
  'src/main/java/a/Plain.java': 'package a; class Plain implements Clock { @Autowired Plain() {} }',
  'src/main/java/a/Warm.java': 'package a; class Warm implements Clock { @PostConstruct void warm() {} }',
  'src/main/java/a/Warmer.java': 'package a; class Warmer extends Warm {}',
  'src/main/java/a/Late.java': 'package a; class Late implements Clock { @Async void tick() {} }',
  'src/main/java/a/Box.java': 'package a; class Box<T> implements Clock { @Autowired T content; }',
};

it.each([
  ['Clock clock() { return new Warm(); }', 'Warm clock() { return new Warm(); }'],
  ['Clock clock() { return new Warmer(); }', 'Warmer clock() { return new Warmer(); }'],
  ['Object clock() { Warm warm = new Warm(); return warm; }', 'Warm clock() { Warm warm = new Warm(); return warm; }'],
])('declares the class that carries the annotations: %s', (before, after) =>
  checkRule(beanTypes, { before: { ...types, ...config(before) }, after: config(after) }),
);

it.each([
  'Clock clock() { return new Plain(); }',
  'Warm clock() { return new Warmer(); }',
  'Clock clock() { return make(); }',
])('leaves alone: %s', (method) => checkRule(beanTypes, { before: { ...types, ...config(method) } }));

it.each([
  ['Clock clock(boolean warm) { return warm ? new Warm() : new Plain(); }', {}],
  ['Clock clock() { Clock clock = new Warm(); return clock; }', {}],
  ['Clock clock() { return new Late(); }', {}],
  ['Clock clock() { return new Box<>(); }', {}],
  ['Clock clock() { return new Clock() { @Autowired Plain plain; }; }', {}],
  ['@ConditionalOnMissingBean Clock clock() { return new Warm(); }', {}],
  [
    'Clock clock() { return new Warm(); }',
    { 'src/main/resources/application.properties': 'spring.aop.proxy-target-class=false' },
  ],
  [
    'Clock clock() { return new Warm(); }',
    { 'src/test/java/a/Fake.java': 'package a; class Fake extends Config { Clock clock() { return null; } }' },
  ],
])('reports where a narrower type could break: %s %j', (method, more) =>
  checkRule(beanTypes, {
    before: { ...types, ...config(method), ...more },
    findings: [{ severity: 'native', path: CONFIG, line: 6, message: /`clock` is declared as `Clock`/ }],
  }),
);

it('declares the class in Kotlin too', () => {
  const source = (type: string) => ({
    'src/main/kotlin/a/Config.kt': code`
      package a

      import org.springframework.context.annotation.Bean

      class Config {
          @Bean
          fun clock(): ${type} = Warm()
      }
    `,
  });
  return checkRule(beanTypes, { before: { ...types, ...source('Clock') }, after: source('Warm') });
});
