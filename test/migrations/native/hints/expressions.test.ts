import { describe, expect, it } from 'vitest';
import { chainsIn } from '../../../../src/migrations/native/hints/expressions/chains.ts';
import { surveyOf } from './survey-of.ts';

const TYPES = {
  'Order.java': 'public record Order(Customer customer, java.util.List<Line> lines, Secret secret) {}',
  'Customer.java': '@lombok.Getter public class Customer { private String name; }',
  'Line.java': 'public class Line { public int amount; }',
  'Secret.java': 'public record Secret(String name) {}',
  'Account.java':
    'public class Account extends org.springframework.security.core.userdetails.User { public int getLevel() { return 0; } }',
  'Guard.java':
    '@org.springframework.stereotype.Component("guard") class Checks { public boolean allows() { return true; } }',
};

it('splits an expression into chains', () => {
  const chains = chainsIn(`#a?.b(c.d, 'x.y')['e'][0].f and T(p.Q).r`).map(({ root, steps }) => [
    root,
    ...steps.map(({ name }) => name),
  ]);
  expect(chains).toEqual([
    ['#a', 'b', 'e', undefined, 'f'],
    ['c', 'd'],
    ['T(p.Q)', 'r'],
  ]);
});

describe('SpEL', () => {
  function annotated(annotation: string, setup = '@EnableMethodSecurity') {
    return surveyOf({
      ...TYPES,
      'Orders.java': `import org.springframework.security.access.prepost.*; import org.springframework.cache.annotation.*;
        ${setup} class Orders { ${annotation} java.util.List<Line> find(Order order) { return null; } }`,
    });
  }

  it.each([
    ["@PreAuthorize(\"hasRole('ADMIN') or authentication.name == 'a.b'\")", []],
    ['@PreAuthorize("#order.customer.name == principal.username")', ['Account', 'Customer', 'Order']],
    ['@PreAuthorize("@guard.allows()")', []],
    ['@PostFilter("@guard.allows() and filterObject.amount > 0")', ['Checks', 'Line']],
    ['@PostAuthorize("returnObject[0].amount > T(app.Secret).LIMIT")', ['Line', 'Secret']],
    ['@Cacheable(key = "#p0.customer")', ['Order']],
    ['@Cacheable(key = "#order")', []],
    [
      '@CacheEvict(key = "#root.args[0].secret.name")',
      ['Order', 'Secret', 'org.springframework.cache.interceptor.CacheExpressionRootObject'],
    ],
  ])('%s', async (annotation, expected) => {
    expect((await annotated(annotation)).hints).toEqual(expected.map((name) => `reflection ${name}`));
  });

  it('registers a bean that the older method security calls', async () => {
    expect((await annotated('@PreAuthorize("@guard.allows()")', '@EnableGlobalMethodSecurity')).hints).toEqual([
      'reflection Checks',
    ]);
  });

  it('reads the expressions of URL rules', async () => {
    const { hints } = await surveyOf({
      ...TYPES,
      'Rules.java': `import org.springframework.security.web.access.expression.WebExpressionAuthorizationManager;
        class Rules { Object rule = new WebExpressionAuthorizationManager("@guard.allows() and principal.level > 1"); }`,
    });
    expect(hints).toEqual(['reflection Account', 'reflection Checks']);
  });
});

describe('templates', () => {
  function rendered(
    templates: Record<string, string>,
    statements = 'model.addAttribute("order", order);',
    types = TYPES,
  ) {
    return surveyOf({
      ...types,
      ...templates,
      'Web.java': `class Web { void show(org.springframework.ui.Model model, Order order) { ${statements} } }`,
    });
  }

  it.each([
    ['order.html', '<p th:text="${order.customer.name}">order.secret.name</p>', ['Customer', 'Order']],
    ['order.html', '<form th:object="${order.customer}"><input th:field="*{name}"></form>', ['Customer', 'Order']],
    ['order.html', '<li th:each="line, i : ${order.lines}">[[${line.amount}]]</li>', ['Line', 'Order']],
    ['order.html', '<a th:with="who=${order.customer}" th:href="@{/x/__${who.name}__}"></a>', ['Customer', 'Order']],
    ['order.html', '<p th:text="${order}"></p>', []],
    ['order.ftlh', '<#list order.lines as line>${line.amount?c}</#list>', ['Line', 'Order']],
    ['order.mustache', '{{#order}}{{#customer}}{{name}}{{/customer}}{{/order}}', ['Customer', 'Order']],
  ])('%s: %s', async (name, text, expected) => {
    expect((await rendered({ [`templates/${name}`]: text })).hints).toEqual(
      expected.map((type) => `reflection ${type}`),
    );
  });

  it('reads a model that is given as a map', async () => {
    const { hints } = await rendered(
      { 'templates/a.html': '${one.secret}' },
      'model.addAllAttributes(java.util.Map.of("one", order));',
    );
    expect(hints).toEqual(['reflection Order']);
  });

  it("finds the type of a fragment's parameter", async () => {
    const { hints } = await rendered({
      'templates/card.html': '<p th:fragment="card(item)" th:text="${item.secret}"></p>',
    });
    expect(hints).toEqual(['reflection Order']);
  });

  it('registers the JDK classes behind an entry of a map', async () => {
    const { hints } = await rendered(
      { 'templates/map.html': '<p th:each="entry : ${all}" th:text="${entry.value.customer}"></p>' },
      'java.util.Map<String, Order> all = null; model.addAttribute("all", all);',
    );
    expect(hints).toEqual(
      expect.arrayContaining([
        'reflection Order',
        'reflection java.util.HashMap$Node',
        'reflection java.util.TreeMap$Entry',
      ]),
    );
  });

  it("needs nothing for an entity's properties, but does for its other methods", async () => {
    const entity = {
      ...TYPES,
      'Order.java':
        '@jakarta.persistence.Entity public class Order { public int getId() { return 0; } public int total(int i) { return i; } }',
    };
    expect((await rendered({ 'templates/a.html': '${order.id}' }, undefined, entity)).hints).toEqual([]);
    expect((await rendered({ 'templates/a.html': '${order.total(1)}' }, undefined, entity)).hints).toEqual([
      'reflection Order',
    ]);
  });

  it('reports an attribute of unknown type whose members are read', async () => {
    const { findings } = await rendered(
      { 'templates/a.html': '\n${stats.median} ${stats.mean}' },
      'model.addAttribute("stats", Library.compute());',
    );
    expect(findings).toEqual([expect.stringMatching(/^native a.html:2 .*`stats`/)]);
  });

  it("follows Kotlin's indexed model and extension functions", async () => {
    const { hints } = await surveyOf({
      'templates/list.mustache': '{{#rows}}{{title}}{{/rows}}',
      'Web.kt': `
        data class Row(val title: String)
        fun String.render() = Row(this)
        class Web {
          fun show(model: Model, names: List<String>) {
            model["rows"] = names.map { it.render() }
          }
        }`,
    });
    expect(hints).toEqual(['reflection Row']);
  });
});
