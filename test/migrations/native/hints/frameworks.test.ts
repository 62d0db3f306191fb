import { expect, it } from 'vitest';
import { records, surveyOf } from './survey-of.ts';

const ENTITY = { 'Order.java': '@jakarta.persistence.Entity public class Order extends Base {} class Base {}' };
const PROJECTION =
  'org.springframework.data.projection.TargetAware, org.springframework.aop.SpringProxy, org.springframework.core.DecoratingProxy';

it('registers the projections that Spring Data does not infer', async () => {
  const { hints } = await surveyOf({
    ...ENTITY,
    ...records('Total', 'Filter'),
    'Orders.java': `import java.util.List; import org.springframework.data.jpa.repository.*;
      interface Orders extends JpaRepository<Order, Long> {
        List<Order> findByState(String state);
        List<Total> findByYear(int year);
        Outer findFirstBy();
        <T> T findById(Long id, Class<T> type);
        @Query("select o from Order o where o.text = :#{#filter.text}") long count(Filter filter);
      }
      interface Outer { Inner getInner(); }
      interface Inner {}
      interface Chosen {}
      class Caller { void f(Orders orders) { orders.findById(1L, Chosen.class); } }`,
  });
  expect(hints).toEqual([
    `proxy Chosen, ${PROJECTION}`,
    `proxy Inner, ${PROJECTION}`,
    ...['Chosen', 'Filter', 'Inner', 'Outer', 'Total'].map((name) => `reflection ${name}`),
  ]);
});

it('registers the metamodel classes that a query uses', async () => {
  const { hints } = await surveyOf({
    ...ENTITY,
    'Search.java': 'class Search { Object f(Root root) { return root.get(Order_.id); } }',
  });
  expect(hints).toEqual(['reflection Base_', 'reflection Order_']);
});

it.each([
  ['a validator', '@jakarta.validation.Constraint(validatedBy = A.class) @interface Code {}', ['reflection A']],
  [
    'a WebSocket endpoint',
    '@jakarta.websocket.server.ServerEndpoint(value = "/", encoders = A.class) class Code {}',
    ['reflection A', 'reflection Code'],
  ],
  [
    'a MapStruct mapper',
    'interface Code { Code INSTANCE = org.mapstruct.factory.Mappers.getMapper(Code.class); }',
    ['reflection CodeImpl'],
  ],
  [
    'the wrapper of a body advice',
    `class Code implements org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice<Object> {
       public Object beforeBodyWrite(Object body) { return body instanceof String ? body : new A(""); } }`,
    ['binding A'],
  ],
  ['a claim', 'class Code { void f(A a) { io.jsonwebtoken.Jwts.builder().claim("a", a); } }', ['binding A']],
  [
    'a class that is only read from a stream',
    'class Code implements java.io.Serializable { Code f(java.io.ObjectInputStream in) { return (Code) in.readObject(); } }',
    ['serialization Code'],
  ],
])('%s', async (_, source, hints) => {
  expect(await surveyOf({ ...records('A'), 'Code.java': source })).toMatchObject({ hints, findings: [] });
});

it('reports a resource whose name an expression supplies', async () => {
  const { hints, findings } = await surveyOf({
    'Code.java': `class Code { Object f(@org.springframework.beans.factory.annotation.Value("#{jobParameters['file']}") String file) {
      return new org.springframework.core.io.ClassPathResource(file); } }`,
  });
  expect({ hints, findings }).toEqual({
    hints: [],
    findings: [expect.stringMatching(/^native Code.java:2 .*resource behind/)],
  });
});
