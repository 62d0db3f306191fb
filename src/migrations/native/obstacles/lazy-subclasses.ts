import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call } from '../../../syntax/outline.ts';
import { fileNameOf } from '../../../text/paths.ts';
import type { Span } from '../../../text/text-file.ts';
import { mainSourcesMentioning, reportObstacle } from './common.ts';

const TO_ONE = ['jakarta.persistence.ManyToOne', 'jakarta.persistence.OneToOne'];
const REFERENCE_CALLS = ['getReference', 'getReferenceById', 'getOne', 'getById'];

export const lazySubclasses: Rule = {
  id: 'native/lazy-subclasses',
  reason:
    'Bytecode enhancement replaces the proxies that Hibernate generates at run time, except for an entity with subclasses.',
  guide: 'https://docs.jboss.org/hibernate/orm/6.6/userguide/html_single/Hibernate_User_Guide.html#BytecodeEnhancement',
  apply(project, plan) {
    const parents = entitiesWithSubclasses(project);
    if (parents.size === 0) return;
    const report = (at: Span, entity: string | undefined, fix: string): void => {
      if (entity === undefined || !parents.has(entity)) return;
      const message = `\`${simpleNameOf(entity)}\` has subclasses, so a lazy reference to it needs a proxy class, which a native image cannot generate.`;
      reportObstacle(plan, at, { message, fix });
    };
    const names = [...parents].map(simpleNameOf);
    const repositories = mainSourcesMentioning(project, ...names.map((name) => `JpaRepository<${name},`)).map(
      classNameOf,
    );
    for (const source of mainSourcesMentioning(project, 'LAZY')) {
      if (!source.mentions(...names)) continue;
      for (const member of [...source.outline.variables, ...source.outline.methods]) {
        const fetch = source.annotationOn(member, ...TO_ONE)?.attributes.get('fetch');
        const type = 'returnType' in member ? member.returnType : member.type;
        if (type !== undefined && fetch?.text.endsWith('LAZY'))
          report(fetch, source.resolveType(type).name, 'Fetch this association eagerly.');
      }
    }
    for (const source of mainSourcesMentioning(project, ...REFERENCE_CALLS.map((name) => `.${name}(`))) {
      if (!source.mentions('.getReference(', ...repositories)) continue;
      for (const call of source.outline.calls.filter(({ name }) => REFERENCE_CALLS.includes(name))) {
        report(call.nameSpan, referencedEntity(source, project, call), 'Load it with `findById` or `find`.');
      }
    }
  },
};

function entitiesWithSubclasses(project: Project): Set<string> {
  const isEntity = (name: string): boolean => {
    const type = project.findType(name);
    return type !== undefined && project.sourceOf(type).annotationOn(type, 'jakarta.persistence.Entity') !== undefined;
  };
  // Reading the supertype's name from the text spares parsing every entity that extends only a mapped superclass.
  const entities = mainSourcesMentioning(project, '@Entity');
  const names = new Set(entities.map(classNameOf));
  const subclasses = entities.filter(
    ({ text, language }) =>
      language === 'kotlin' ||
      [...text.matchAll(/\bextends\s+(?:\w+\.)*(\w+)/g)].some(([, name = '']) => names.has(name)),
  );
  const types = subclasses
    .flatMap((source) => source.outline.types)
    .filter(({ qualifiedName }) => isEntity(qualifiedName));
  return new Set(types.flatMap((type) => project.supertypesOf(type)).filter(isEntity));
}

function referencedEntity(source: SourceFile, project: Project, call: Call): string | undefined {
  const [first] = call.arguments;
  if (first?.kind === 'class') return source.resolveType(first.type).name;
  const owner = call.receiver && source.typeOf(call.receiver);
  const repository = owner && project.findType(owner.name, source);
  if (repository === undefined) return undefined;
  const home = project.sourceOf(repository);
  const base = repository.supertypes.find((type) =>
    home.refersTo(type, 'org.springframework.data.jpa.repository.JpaRepository'),
  );
  return base && home.resolveType(base).typeArguments[0]?.name;
}

function classNameOf({ path }: SourceFile): string {
  return fileNameOf(path).replace(/\.\w+$/, '');
}
