import { describe, expect, it } from 'vitest';
import { code, projectOf } from '../support/rule-harness.ts';

/** Opens the last of the sources. `probed` holds the arguments of its calls to `probe`. */
async function open(sources: Record<string, string>) {
  const files = Object.fromEntries(Object.entries(sources).map(([path, text]) => [`src/main/java/${path}`, text]));
  const project = await projectOf(files);
  const source = project.sourceOf({ path: Object.keys(files).at(-1)! });
  const probed = source.outline.calls.filter(({ name }) => name === 'probe').flatMap((call) => call.arguments);
  return { project, source, probed, types: probed.map((expression) => source.typeOf(expression)?.name) };
}

describe('names', () => {
  it('follow the order in which Java lets one hide another', async () => {
    const { source } = await open({
      'a/Peer.java': 'package a; public class Peer {} class Second {}',
      'a/Base.java': 'package a; public class Base { public static class Inherited {} }',
      'b/Far.java': 'package b; public class Far { public interface Inner {} }',
      'a/A.java': code`
        package a;
        import b.*;
        import java.util.*;
        import lib.*;
        import other.Explicit;
        class A<T> extends Base {
          static class Nested {}
          Nested a; Explicit b; Peer c; Second d; Far.Inner e; List<String> f; String g; Inherited h; Unknown i; x.y.Z j; T k; int l;
        }
      `,
    });
    expect(source.outline.types[0]!.fields.map(({ type }) => source.resolveType(type!).name)).toEqual([
      'a.A.Nested',
      'other.Explicit',
      'a.Peer',
      'a.Second',
      'b.Far.Inner',
      'java.util.List',
      'java.lang.String',
      'a.Base.Inherited',
      'lib.Unknown',
      'x.y.Z',
      'T',
      'int',
    ]);
  });

  it('are not guessed between two libraries, but can be asked about', async () => {
    const { source, probed } = await open({
      'A.java': 'import one.*; import two.*; class A { void f(Thing thing) { probe(thing); } }',
    });
    expect(source.resolve('Thing')).toBeUndefined();
    expect(source.hasType(probed[0]!, 'two.Thing')).toBe(true);
    expect(source.hasType(probed[0]!, 'three.Thing')).toBe(false);
  });

  it("do not mistake the project's own type for a library's", async () => {
    const { source } = await open({
      'a/Entity.java': 'package a; @interface Entity {}',
      'a/A.java': 'package a; import javax.persistence.*; @Entity @Table class A {}',
    });
    expect(source.annotationsOf('javax.persistence.Entity', 'javax.persistence.Table').map(({ text }) => text)).toEqual(
      ['@Table'],
    );
  });

  it('are found in every position, and not in comments or strings', async () => {
    const { source } = await open({
      'A.java':
        'import x.T; class A extends T<T[]> { /* T */ T.In f(x.T t) { T.run("T", T.class, T::new, (T) t); return new T(); } }',
    });
    expect(source.usesOf('x.T').map(({ start, end }) => source.text.slice(start, end))).toEqual([
      'T',
      'T',
      'T',
      'x.T',
      'T',
      'T',
      'T',
      'T',
      'T',
    ]);
  });
});

describe('declared types', () => {
  it('come from the nearest variable, inherited fields, getters and generics', async () => {
    const { types } = await open({
      'a/Base.java': 'package a; import lib.Client; class Base { protected Client client; }',
      'a/Box.java': 'package a; class Box<T> { private T content; T open() { return content; } }',
      'a/A.java': code`
        package a;
        class A extends Base {
          Long value;
          void f(Box<Integer> box, java.util.List<Short> list) {
            probe(value);
            String value = "";
            var made = new Base();
            probe(value, this.value, client, made, box.open(), box.getContent(), list.get(0), missing());
            for (Byte each : all) probe(each);
            if (box instanceof Float number) probe(number);
          }
        }
      `,
    });
    expect(types.map((name) => name?.replace('java.lang.', ''))).toEqual([
      'Long',
      'String',
      'Long',
      'lib.Client',
      'a.Base',
      'Integer',
      'Integer',
      'Short',
      undefined,
      'Byte',
      'Float',
    ]);
  });

  it('are read from Kotlin alike, aliases included', async () => {
    const { types } = await open({
      'A.kt': code`
        import lib.Client as Remote
        class A(private val remote: Remote?) {
          val made = lib.Other()
          fun f(names: List<String>) {
            val copy = remote!!
            probe(remote, made, names, copy)
          }
        }
      `,
    });
    expect(types).toEqual(['lib.Client', 'lib.Other', 'java.util.List', 'lib.Client']);
  });
});

describe('constants', () => {
  it('are followed across files and languages, unless they can change', async () => {
    const { source, probed } = await open({
      'a/Paths.java': 'package a; public interface Paths { String API = "/api" + \'/\' + 1; }',
      'a/More.kt':
        'package a\nconst val TOP = "top"\nclass More {\n  companion object {\n    const val NAME = "$TOP/${Paths.API}"\n  }\n}\n',
      'b/A.java': code`
        package b;
        import static a.Paths.API;
        class A {
          static final String LOOP = A.LOOP + "x";
          String open = "open";
          void f() {
            String twice = "1";
            twice = "2";
            probe(API + "/x\t", a.More.NAME, twice, open, LOOP);
          }
        }
      `,
    });
    expect(probed.map((expression) => source.constantOf(expression))).toEqual([
      '/api/1/x\t',
      'top//api/1',
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('hierarchies', () => {
  it('lead through the project both ways, and survive a circle', async () => {
    const { project } = await open({
      'a/Base.java': 'package a; import lib.*; public abstract class Base extends Root<String> implements Marker {}',
      'a/Loop.java': 'package a; class Loop extends Pool { Gone field; } class Pool extends Loop {}',
      'b/Leaf.java': 'package b; class Leaf extends a.Base { Object o = new a.Base() {}; }',
    });
    expect(project.subtypesOf('lib.Root').map(({ name, kind }) => name || kind)).toEqual(['Base', 'Leaf', 'anonymous']);
    expect(project.supertypesOf(project.findType('b.Leaf')!)).toEqual(['a.Base', 'lib.Root', 'lib.Marker']);
    expect(project.supertypesOf(project.findType('a.Loop')!)).toEqual(['a.Pool', 'a.Loop']);
  });
});
