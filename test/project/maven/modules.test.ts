import { describe, expect, it } from 'vitest';
import { Files } from '../../../src/project/files.ts';
import { readMavenModules } from '../../../src/project/maven/modules.ts';
import { applyEdits } from '../../../src/text/edit.ts';
import {
  application,
  bom,
  BOOT,
  bootBom,
  bootParent,
  branch,
  dependencies,
  dependency,
  leaf,
  managed,
  modules,
  parent,
  plugin,
  plugins,
  profile,
  profiles,
  project,
  properties,
  STARTER,
} from '../../support/poms.ts';

const filesOf = (texts) => Files.of({ paths: Object.keys(texts), read: (path) => Buffer.from(texts[path]) });
const read = (texts) => readMavenModules(filesOf(texts));
const moduleOf = (texts, id = 'pom.xml') => read(texts).find((module) => module.id === id);

function afterEdit(pom, edit) {
  const module = moduleOf({ 'pom.xml': pom });
  return applyEdits(module.buildFile, edit(module)).text;
}

describe('finding builds', () => {
  it('leaves out test data and templates, even malformed ones', () => {
    const paths = [
      'src/test/resources/a/pom.xml',
      'x/src/main/resources/archetype-resources/pom.xml',
      'src/it/b/pom.xml',
      '{{name}}/pom.xml',
    ];
    const texts = { 'pom.xml': application(), ...Object.fromEntries(paths.map((path) => [path, '<project'])) };
    expect(read(texts).map(({ id }) => id)).toEqual(['pom.xml']);
  });

  it('names the file and line of a malformed POM', () => {
    expect(() => read({ 'a/pom.xml': '<project>\n<build>\n</project>' })).toThrow(/^a\/pom\.xml:3: not well-formed/);
    expect(() => read({ 'pom.xml': '<settings/>' })).toThrow(/^pom\.xml: not a POM/);
  });

  it('follows modules and parents with other names, in other folders', () => {
    const app = moduleOf(
      {
        'pom.xml': project('g:all:1', modules('build/parent.xml', 'services\\app', 'lib')),
        'build/parent.xml': project('g:parent:1', bootParent('2.3.12.RELEASE')),
        'lib/pom.xml': project(':lib', parent('g:parent:1', '<relativePath/>')),
        'services/app/pom.xml': project(
          ':app',
          parent('g:parent:1', leaf('relativePath', '../../build/parent.xml')),
          dependencies('${project.groupId}:lib:${project.version}'),
        ),
      },
      'services/app/pom.xml',
    );
    expect(app).toMatchObject({ parentId: 'build/parent.xml', rootDirectory: '', dependsOn: ['lib/pom.xml'] });
    expect(app.boot).toMatchObject({ via: 'parent', version: { value: '2.3.12.RELEASE', path: 'build/parent.xml' } });
  });

  it('takes the nearest of two copies of a module', () => {
    const step = (name) => ({
      [`${name}/lib/pom.xml`]: project('g:lib:1'),
      [`${name}/app/pom.xml`]: project('g:app:1', dependencies('g:lib:1')),
    });
    expect(moduleOf({ ...step('one'), ...step('two') }, 'two/app/pom.xml').dependsOn).toEqual(['two/lib/pom.xml']);
  });

  it('does not take a parent of another version for the one in the repository', () => {
    const texts = { 'pom.xml': project('g:parent:2', bootParent()), 'a/pom.xml': project(':a', parent('g:parent:1')) };
    expect(moduleOf(texts, 'a/pom.xml').parentId).toBeUndefined();
  });

  it('ends on parents and properties that go round in circles', () => {
    const texts = {
      'a/pom.xml': project(
        'g:a:1',
        parent('g:b:1'),
        properties({ x: '${y}', y: '${x}${x}' }),
        dependencies('g:d:${x}'),
      ),
      'b/pom.xml': project('g:b:1', parent('g:a:1')),
    };
    expect(moduleOf(texts, 'a/pom.xml').dependencies.map(({ version }) => version.value)).toEqual([undefined]);
  });
});

describe('the Boot version', () => {
  const web = dependencies(`${STARTER}-web`);

  it.each([
    ['a BOM', [managed(bootBom('2.4.1'))], 'bom', '2.4.1'],
    ['a chain of properties', [properties({ a: '${b}', b: '2.5.0' }), managed(bootBom('${a}'))], 'bom', '2.5.0'],
    ['a range', [bootParent('[2.6.0,2.7)')], 'parent', '2.6.0'],
    ['a starter', [dependencies(`${STARTER}-web:2.1.0.RELEASE`)], 'dependency', '2.1.0.RELEASE'],
    ['a BOM under a company parent', [parent('corp:parent:7'), managed(bootBom()), web], 'bom', '2.7.18'],
    ['a company parent', [parent('corp:parent:7'), web], 'parent', undefined],
    ["somebody else's BOM", [managed(bom('corp:bom:7')), web], 'bom', undefined],
    ["a company parent's property", [parent('corp:parent:7'), managed(bootBom('${boot}'))], 'bom', undefined],
  ])('comes from %s', (_, parts, via, value) => {
    expect(moduleOf({ 'pom.xml': project('g:a:1', ...parts) }).boot).toMatchObject({ via, version: { value } });
  });

  it('is absent from a build that does not use Boot', () => {
    expect(
      moduleOf({ 'pom.xml': project('g:a:1', parent('corp:parent:7'), dependencies('g:b:1')) }).boot,
    ).toBeUndefined();
  });

  it("comes through the repository's own BOM, with that BOM's properties", () => {
    const texts = {
      'bom/pom.xml': project('g:bom:${revision}', properties({ boot: '2.6.3' }), managed(bootBom('${boot}'))),
      'pom.xml': project('g:app:1', properties({ boot: 'unrelated' }), managed(bom('g:bom:${revision}')), web),
    };
    expect(moduleOf(texts).boot.version).toMatchObject({ value: '2.6.3', path: 'bom/pom.xml', property: 'boot' });
  });

  it('prefers maven.config, then an active profile, then the project', () => {
    const active = profile('p', branch('activation', leaf('activeByDefault', 'true')), properties({ boot: '2.2.0' }));
    const texts = {
      'pom.xml': project(
        'g:a:1',
        properties({ boot: '2.1.0' }),
        managed(bootBom('${boot}')),
        profiles(profile('q', properties({ boot: '2.0.0' })), active),
      ),
    };
    expect(moduleOf(texts).boot.version.value).toBe('2.2.0');
    expect(moduleOf({ ...texts, '.mvn/maven.config': '# -Dboot=1\n-B -Dboot=2.3.0\n' }).boot.version.value).toBe(
      '2.3.0',
    );
  });
});

describe('editing dependencies', () => {
  const raiseFirst = (module) => module.changeDependency(module.dependencies[0], { version: '2' });

  it('changes a version in its property when only one project uses that', () => {
    const pom = (version) => application(properties({ v: version }), dependencies('g:a:${v}', 'g.extras:b:${v}'));
    expect(afterEdit(pom('1'), raiseFirst)).toBe(pom('2'));
  });

  it.each([
    ['another library', dependencies('g:a:${v}', 'other:b:${v}')],
    ['a BOM', `${dependencies('g:a:${v}')}\n${managed(bom('g:bom:${v}'))}`],
  ])('leaves a property that %s shares', (_, declarations) => {
    const before = application(properties({ v: '1' }), declarations);
    expect(afterEdit(before, raiseFirst)).toBe(before.replace('${v}', '2'));
  });

  it('removes a version property with its last user, and not before', () => {
    const removeFirst = (module) => module.removeDependency(module.dependencies[0]);
    const once = afterEdit(application(properties({ v: '1' }), dependencies('g:a:${v}', 'g:b:${v}')), removeFirst);
    expect(once).toBe(application(properties({ v: '1' }), dependencies('g:b:${v}')));
    expect(afterEdit(once, removeFirst)).toBe(application());
  });

  it('adds beside its group, before the tests, and in the customary place', () => {
    const add = (module) => module.addDependency({ group: 'g', artifact: 'new', version: '1' });
    expect(afterEdit(application(dependencies('g:a', 'h:b', 'g:t::test')), add)).toBe(
      application(dependencies('g:a', 'g:new:1', 'h:b', 'g:t::test')),
    );
    expect(afterEdit(application(plugins('p:p')), add)).toBe(application(dependencies('g:new:1'), plugins('p:p')));
    expect(afterEdit(application(dependencies('g:new:1:test')), add)).toBe(application(dependencies('g:new:1')));
  });

  it('adds a processor to the paths when there are any, with a version', () => {
    const compiler = (...paths) =>
      plugins(plugin(':maven-compiler-plugin', branch('configuration', branch('annotationProcessorPaths', ...paths))));
    const before = application(compiler(dependency('g:a:1')));
    const after = afterEdit(before, (module) =>
      module.addDependency({ group: BOOT, artifact: 'spring-boot-configuration-processor', scope: 'processor' }),
    );
    expect(after).toBe(
      application(compiler(dependency('g:a:1'), dependency(`${BOOT}:spring-boot-configuration-processor:3.5.16`))),
    );
  });
});
