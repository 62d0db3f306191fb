import type { Project } from '../../../project/project.ts';
import { isWithin, qualify } from '../../../syntax/names.ts';
import { fileNameOf } from '../../../text/paths.ts';
import { TEST_TOOLS } from '../build/agent-filter.ts';
import { type Entry, isList, type Json } from './metadata.ts';

/** Classes that exist only in one run of a JVM, or that AOT processing generates and registers by itself. */
const GENERATED =
  /\$MockitoMock\$|\$\$(?:Lambda|SpringCGLIB|EnhancerBy|FastClassBy)|\$HibernateProxy\$|\$ByteBuddy\$|^(?:jdk|com\.sun)\.proxy\d*\./;
const TOOL_RESOURCE = /(?:^|\/)(?:mockito-extensions\/|(?:junit-platform|testcontainers)\.properties$|logback-test\.)/;
const RESOURCE = /(?:^|\/)src\/([^/]+)\/resources\/(.+)/;
const MEMBER_LISTS = ['methods', 'queriedMethods'];

/** Gives an entry without what only the tests needed; none when that is all of it. */
export function testFilterOf(project: Project): (entry: Entry) => Entry | undefined {
  const classes = testClassesOf(project);
  const resources = testResourcesOf(project);
  const isTestClass = (name: string): boolean => {
    const element = name.replace(/^\[+L|;$|(?:\[\])+$/g, '');
    // Introspection looks for `FooBeanInfo` and `FooCustomizer` beside every `Foo`.
    const outermost = element.replace(/(?:\$|__).*/, '');
    const isOwn = classes.has(outermost) || classes.has(outermost.replace(/(?:BeanInfo|Customizer)$/, ''));
    return isOwn || GENERATED.test(element) || TEST_TOOLS.some((tool) => isWithin(element, tool));
  };
  const isTestResource = (path: string): boolean =>
    resources.has(path) ||
    TOOL_RESOURCE.test(path) ||
    isTestClass(path.replace(/^META-INF\/(?:services|spring)\/|\.(?:class|imports)$/g, '').replaceAll('/', '.'));

  return (entry) => {
    const { name, type, interfaces, condition, bundle, glob, pattern } = entry.value;
    if (textsIn([name, type, interfaces, condition]).some(isTestClass)) return undefined;
    const bundles = textsIn([bundle, entry.section.includes('bundles') ? name : undefined]);
    const paths = [
      ...textsIn([glob, pattern]).map(literalOf),
      ...bundles.map((base) => `${base.replaceAll('.', '/')}.properties`),
    ];
    if (paths.some(isTestResource)) return undefined;
    const members = MEMBER_LISTS.flatMap((field) => {
      const list = entry.value[field];
      return isList(list) ? [[field, list.filter((member) => !textsIn(member).some(isTestClass))] as const] : [];
    });
    return { ...entry, value: { ...entry.value, ...Object.fromEntries(members) } };
  };
}

function testClassesOf(project: Project): Set<string> {
  const names = project.sources
    .filter((source) => source.isTest)
    .flatMap((source) => {
      const declared = source.outline.types
        .filter(({ owner }) => owner === undefined)
        .map((type) => type.qualifiedName);
      return [...declared, qualify(source.packageName, fileNameOf(source.path).replace('.kt', 'Kt'))];
    });
  return new Set(names);
}

/** Names on the test classpath that no main resource has. */
function testResourcesOf(project: Project): Set<string> {
  const resources = project.files.paths.map((path) => RESOURCE.exec(path)).filter((match) => match !== null);
  const main = new Set(resources.filter(([, sourceSet]) => sourceSet === 'main').map(([, , name]) => name));
  return new Set(resources.map(([, , name = '']) => name).filter((name) => !main.has(name)));
}

/** The agent writes a path as `\Qpath\E`, after the name of its module if it is in one. */
function literalOf(pattern: string): string {
  return /\\Q\/?(.*)\\E$/.exec(pattern)?.[1] ?? pattern;
}

function textsIn(json: Json | undefined | readonly (Json | undefined)[]): string[] {
  if (typeof json === 'string') return [json];
  return typeof json === 'object' && json !== null ? Object.values(json).flatMap(textsIn) : [];
}
