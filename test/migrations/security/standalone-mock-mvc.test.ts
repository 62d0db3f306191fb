import { it } from 'vitest';
import { standaloneMockMvc } from '../../../src/migrations/security/trailing-slash/standalone-mock-mvc.ts';
import { checkRule } from '../../support/rule-harness.ts';

const PATH = 'src/test/java/T.java';
const testOf = (request: string, setting = '') => ({
  [PATH]: `class T { static final String ALL = "/books/"; MockMvc mvc = standaloneSetup(c)${setting}.build(); void f() { ${request} } }`,
});

it.each([
  'mvc.perform(get("/books/"));',
  'mvc.perform(post(ALL));',
  'mvc.perform(get("/books/" + id + "/"));',
  'mvc.perform(get("/books/?page=1"));',
  '',
])('keeps the slash for a test that may send one: %s', (request) =>
  checkRule(standaloneMockMvc, {
    before: testOf(request),
    after: testOf(request, '.setUseTrailingSlashPatternMatch(true)'),
  }),
);

it.each(['mvc.perform(get("/"));', 'mvc.perform(get("/books/" + id));'])(
  'leaves a test that sends none: %s',
  (request) => checkRule(standaloneMockMvc, { before: testOf(request) }),
);

it.each([
  'class T { void f() { RestAssuredMockMvc.standaloneSetup(c); } }',
  'import static io.restassured.module.mockmvc.RestAssuredMockMvc.*;\nclass T { void f() { standaloneSetup(c); } }',
])("leaves REST Assured's method of the same name: %s", (text) =>
  checkRule(standaloneMockMvc, { before: { [PATH]: text } }),
);
