import { describe, expect, it } from 'vitest';
import { records, surveyOf } from './survey-of.ts';

const IMPORTS = `
  import java.util.*;
  import com.fasterxml.jackson.core.type.TypeReference;
  import com.fasterxml.jackson.databind.ObjectMapper;
  import com.google.gson.Gson;
  import com.google.gson.reflect.TypeToken;
  import org.springframework.amqp.rabbit.core.RabbitTemplate;
  import org.springframework.beans.BeanUtils;
  import org.springframework.core.ParameterizedTypeReference;
  import org.springframework.graphql.client.GraphQlClient;
  import org.springframework.http.HttpEntity;
  import org.springframework.jdbc.core.BeanPropertyRowMapper;
  import org.springframework.kafka.core.KafkaTemplate;
  import org.springframework.web.client.RestClient;
  import org.springframework.web.client.RestTemplate;
  import org.springframework.web.reactive.function.client.WebClient;`;

function service(members: string) {
  return surveyOf({
    ...records('A', 'B'),
    'Service.java': `${IMPORTS.replaceAll('\n', '')}\nclass Service {\n${members}\n}`,
  });
}

describe('types given to a library', () => {
  it.each([
    ['a class literal', 'void f(ObjectMapper m) { m.readValue("", A.class); }', ['A']],
    ['an array', 'void f(ObjectMapper m) { m.readValue("", A[].class); }', ['A']],
    [
      'a type reference',
      'void f(ObjectMapper m) { m.readValue("", new TypeReference<Map<A, List<B>>>() {}); }',
      ['A', 'B'],
    ],
    ['a diamond', 'List<A> f(ObjectMapper m) { return m.readValue("", new TypeReference<>() {}); }', ['A']],
    [
      'a constant reference',
      'static final TypeReference<A> T = new TypeReference<A>() {}; void f(ObjectMapper m) { m.readValue("", T); }',
      ['A'],
    ],
    [
      'a constructed type',
      'void f(ObjectMapper m) { m.readValue("", m.getTypeFactory().constructCollectionType(List.class, A.class)); }',
      ['A'],
    ],
    [
      'a typed argument',
      'void f(ObjectMapper m, List<A> all) { m.writerWithDefaultPrettyPrinter().writeValueAsString(all); }',
      ['A'],
    ],
    ['a Gson token', 'void f() { new Gson().fromJson("", new TypeToken<List<A>>() {}.getType()); }', ['A']],
    [
      'a request entity',
      'void f(RestTemplate r, A a) { r.exchange("", null, new HttpEntity<>(a), new ParameterizedTypeReference<List<B>>() {}); }',
      ['A', 'B'],
    ],
    [
      'a RestClient chain',
      'void f(RestClient r, A a) { r.post().uri("/").body(a).retrieve().body(B.class); }',
      ['A', 'B'],
    ],
    [
      'a chain in two statements',
      'void f(WebClient w) { var spec = w.get().retrieve(); spec.bodyToFlux(A.class); }',
      ['A'],
    ],
    [
      "a lambda's response",
      'void f(WebClient w) { w.get().exchangeToMono(response -> response.bodyToMono(A.class)); }',
      ['A'],
    ],
    ['a GraphQL client', 'void f(GraphQlClient c) { c.document("").retrieve("x").toEntityList(A.class); }', ['A']],
    ['a message with a key', 'void f(KafkaTemplate<String, Object> k) { k.send("topic", "key", new A("")); }', ['A']],
    ['a bean copy', 'void f(A a, B b) { BeanUtils.copyProperties(a, b); }', ['A', 'B']],
    ['a row mapper', 'Object f() { return new BeanPropertyRowMapper<>(A.class); }', ['A']],
    [
      'types of the JDK',
      'void f(ObjectMapper m) { m.readValue("", Map.class); m.writeValueAsString(List.of("a")); }',
      [],
    ],
    [
      'an inherited method',
      'static class Heir extends Service {} void f(ObjectMapper m) { m.writeValueAsString(this); }',
      ['Service', 'Service$Heir'],
    ],
    ['a method reference', 'void f(ObjectMapper m, List<A> all) { all.stream().map(m::valueToTree); }', ['A']],
    ['a method of the same name', 'void readValue(String s, Class<?> c) {} void f() { readValue("", A.class); }', []],
    ['another receiver', 'void f(com.other.Parser p) { p.readValue("", A.class); }', []],
  ])('%s', async (_, members, expected) => {
    expect(await service(members)).toMatchObject({ hints: expected.map((name) => `binding ${name}`), findings: [] });
  });

  it('follows a helper back to its callers, and credits those', async () => {
    const { hints, reasons } = await service(`
      <T> T parse(Class<T> type) { return new ObjectMapper().readValue("", type); }
      <T> T viaAnother(Class<T> type) { return parse(type); }
      void first() { parse(A.class); }
      void second() { viaAnother(B.class); }`);
    expect(hints).toEqual(['binding A', 'binding B']);
    expect(reasons).toEqual(['`Service.first` passes it to Jackson', '`Service.second` passes it to Jackson']);
  });

  it('follows a class that subclasses pass to their parent', async () => {
    const { hints } = await surveyOf({
      ...records('A'),
      'Client.java': `abstract class Client<T> {
        private final Class<T> type;
        protected org.springframework.web.client.RestTemplate http;
        Client(Class<T> type) { this.type = type; }
        T get() { return http.getForObject("/", type); } }`,
      'Special.java': 'class Special extends Client<A> { Special() { super(A.class); } }',
    });
    expect(hints).toEqual(['binding A']);
  });

  it('reports a type that nothing in the sources supplies', async () => {
    const { hints, findings } = await service(
      '<T> T parse(ObjectMapper m, Class<T> type) { return m.readValue("", type); }',
    );
    expect(hints).toEqual([]);
    expect(findings).toEqual([
      expect.stringMatching(/^native Service.java:3 .*`m.readValue\("", type\)`.*depends on `type`/),
    ]);
  });

  it('does not report a helper that nothing calls with a value', async () => {
    const { findings } = await service(
      'String print(ObjectMapper m, Object value) { return m.writeValueAsString(value); }',
    );
    expect(findings).toEqual([]);
  });

  it('ends on methods that call each other', async () => {
    const { hints } = await service(`
      Object ping(Object o) { return o == null ? new A("") : pong(o); }
      Object pong(Object o) { return ping(o); }
      void f(ObjectMapper m) { m.writeValueAsString(ping(new B(""))); }`);
    expect(hints).toEqual(['binding A']);
  });

  it('serializes a message unless a JSON converter is set up', async () => {
    const sender = (extra: string) =>
      service(
        `record Event() implements java.io.Serializable {} void f(RabbitTemplate r) { r.convertAndSend("x", "y", new Event(), m -> m); } ${extra}`,
      );
    expect((await sender('')).hints).toEqual(['serialization Service$Event']);
    expect((await sender('Object converter = new Jackson2JsonMessageConverter();')).hints).toEqual([
      'binding Service$Event',
    ]);
  });

  it('reads reified and inferred types in Kotlin', async () => {
    const { hints } = await surveyOf({
      'Service.kt': `
        import com.fasterxml.jackson.databind.ObjectMapper
        import com.fasterxml.jackson.module.kotlin.readValue
        data class A(val text: String)
        data class B(val text: String)
        data class C(val text: String)
        data class D(val text: String)
        class Service(private val mapper: ObjectMapper) {
          fun first() = mapper.readValue<List<A>>("")
          fun second(): B = mapper.readValue("")
          inline fun <reified T> parse(): T = mapper.readValue<T>("")
          fun viaHelper() = parse<D>()
          fun third() = mapper.writeValueAsString(mapOf("c" to C("")))
        }`,
    });
    expect(hints).toEqual(['binding A', 'binding B', 'binding C', 'binding D']);
  });
});

describe('what lies beyond the properties of a bound type', () => {
  function read(types: string, reader = 'com.fasterxml.jackson.databind.ObjectMapper m) { m.readValue') {
    return surveyOf({
      ...records('A', 'B'),
      'Root.java': `import lombok.*; import com.fasterxml.jackson.annotation.*; import com.fasterxml.jackson.databind.annotation.*; ${types}`,
      'Reader.java': `class Reader { void f(${reader}("", Root.class); } }`,
    });
  }

  it.each([
    ['a getter, which Spring follows', 'class Root { public A getA() { return null; } }', []],
    ["Lombok's getter", '@Data class Root { private A a; }', []],
    ['a private field', 'class Root { private A a; }', []],
    ['a public field', 'class Root { public java.util.List<A> all; }', ['binding A']],
    ['a creator', 'class Root { @JsonCreator Root(@JsonProperty("a") A a) {} }', ['binding A']],
    [
      "a parent's type argument",
      'class Root extends Box<A> {} class Box<T> { public T getValue() { return null; } }',
      ['binding A'],
    ],
    [
      'listed subtypes',
      '@JsonSubTypes({@JsonSubTypes.Type(One.class)}) class Root {} class One extends Root {} class Two extends Root {}',
      ['binding One'],
    ],
    [
      'an interface',
      '@Data class Root { Part part; } interface Part {} class Wheel implements Part {}',
      ['binding Wheel'],
    ],
    [
      'the heirs of an abstract parent',
      'class Root extends Base {} abstract class Base {} class Other extends Base {}',
      [],
    ],
    [
      "a builder's parent",
      '@JsonDeserialize(builder = Made.class) class Root {} class Made extends Maker {} class Maker {}',
      ['reflection Maker'],
    ],
    [
      'a Jacksonized super builder',
      '@lombok.extern.jackson.Jacksonized @lombok.experimental.SuperBuilder class Root extends Base {} @lombok.experimental.SuperBuilder class Base {}',
      ['reflection Base$BaseBuilder', 'reflection Root$RootBuilder'],
    ],
    [
      'a deserializer on a parameter',
      'class Root { Root(@JsonDeserialize(using = Parser.class) String s) {} } class Parser {}',
      ['reflection Parser'],
    ],
  ])('%s', async (_, types, expected) => {
    expect((await read(types)).hints).toEqual(['binding Root', ...expected].sort());
  });

  it('includes private fields for Gson, but not transient ones', async () => {
    const { hints } = await read('class Root { private A a; transient B b; }', 'com.google.gson.Gson g) { g.fromJson');
    expect(hints).toEqual(['binding A', 'binding Root']);
  });
});

describe('clients and data fetchers', () => {
  it("binds a Feign client's signatures, and proxies one that is built by hand", async () => {
    const { hints } = await surveyOf({
      ...records('A', 'B'),
      'Cloud.java':
        '@org.springframework.cloud.openfeign.FeignClient("x") interface Cloud { java.util.List<A> all(); }',
      'Plain.java':
        'interface Plain { void send(B b); static Plain make() { return feign.Feign.builder().target(Plain.class, ""); } }',
    });
    expect(hints).toEqual(['binding A', 'binding B', 'proxy Plain', 'reflection Plain']);
  });

  it('binds what hand-registered data fetchers return, but not what controllers declare', async () => {
    const { hints, findings } = await surveyOf({
      ...records('A', 'B', 'C', 'D'),
      'Wiring.java': `import graphql.schema.DataFetcher; import java.util.List;
        class Wiring {
          void wire(graphql.schema.idl.TypeRuntimeWiring.Builder type) {
            type.dataFetcher("a", env -> List.of(new A(""))).dataFetcher("b", this::b).dataFetcher("c", new Cs());
          }
          B b(Object env) { return null; }
          @org.springframework.graphql.data.method.annotation.QueryMapping D d() { return null; }
        }
        class Cs implements DataFetcher<Object> { public Object get(Object env) { return new C(""); } }`,
    });
    expect({ hints, findings }).toEqual({ hints: ['binding A', 'binding B', 'binding C'], findings: [] });
  });

  it('has proxies for the foreign annotations on every class that JAXB reaches', async () => {
    const { hints } = await surveyOf({
      'Root.java': `import jakarta.persistence.*;
        @jakarta.xml.bind.annotation.XmlRootElement class Root { public java.util.List<Part> getParts() { return null; } }
        @Entity class Part extends Base { @ManyToOne Root root; @Override public String toString() { return ""; } }
        class Base { @Id Long id; }`,
    });
    expect(hints.filter((hint) => hint.startsWith('proxy')).map((hint) => hint.replace(/,.*Locatable$/, ''))).toEqual([
      'proxy jakarta.persistence.Id',
      'proxy jakarta.persistence.ManyToOne',
      'proxy jakarta.persistence.Transient',
    ]);
  });

  it('gives JAXB its fields, its adapters, and proxies for the annotations that need one', async () => {
    const { hints } = await surveyOf({
      ...records('A'),
      'Root.java': `import jakarta.xml.bind.annotation.*; import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
        @XmlRootElement class Root { @XmlJavaTypeAdapter(Adapter.class) private A a; } class Adapter {}`,
    });
    expect(hints.filter((hint) => !hint.startsWith('reflection'))).toEqual([
      'binding A',
      'binding Adapter',
      'binding Root',
      'proxy jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter, org.glassfish.jaxb.core.v2.model.annotation.Locatable',
    ]);
  });
});
