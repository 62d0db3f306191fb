import { lineageOf } from '../../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import type { Cause } from '../../registrar/need.ts';
import type { Survey } from '../survey.ts';
import { propertyTypesOf } from '../types/properties.ts';
import { namesIn } from '../types/type-shapes.ts';
import { returnTypeOf } from './responses.ts';

const PROJECTION_INTERFACES = [
  'org.springframework.data.projection.TargetAware',
  'org.springframework.aop.SpringProxy',
  'org.springframework.core.DecoratingProxy',
];
const METAMODEL_USE = /\b([A-Z]\w*)_\.[a-z]/g;

/**
 * Spring Data infers the proxy of a projection interface that a query method declares. It does not see the
 * interfaces nested in it, a class that it constructs, nor a projection that the caller chooses.
 */
export function findProjections(survey: Survey): void {
  for (const repository of repositoriesOf(survey)) {
    const home = survey.project.sourceOf(repository);
    const stored = repository.supertypes.flatMap(({ typeArguments }) =>
      typeArguments.map((one) => home.resolveType(one).name),
    );
    for (const method of repository.methods.filter(({ body }) => body === undefined)) {
      const result = returnTypeOf(survey, method);
      for (const name of (result ? namesIn(result) : []).filter((one) => !stored.includes(one))) {
        hintProjection(survey, name, { at: method.nameSpan, action: 'projects onto it' }, false);
      }
      if (method.typeParameters.length === 0) continue;
      for (const caller of survey.calls.callersOf(method)) {
        for (const token of caller.arguments.filter((argument) => argument.kind === 'class')) {
          const { name } = survey.project.sourceOf(token).resolveType(token.type);
          hintProjection(survey, name, { at: token, action: 'projects onto it' }, true);
        }
      }
    }
  }
}

/** Hibernate fills the fields of a generated metamodel class such as `Order_`, which it finds by its entity's name. */
export function findMetamodels(survey: Survey): void {
  for (const source of survey.sourcesMentioning('_.')) {
    for (const { 1: simpleName = '', index } of source.text.matchAll(METAMODEL_USE)) {
      const name = source.resolve(`${simpleName}_`)?.slice(0, -1) ?? source.resolve(simpleName);
      const entity = name === undefined ? undefined : survey.ownType(name, source);
      const cause = {
        at: { path: source.path, start: index, end: index + simpleName.length },
        action: 'uses it in a query',
      };
      for (const type of entity ? lineageOf(survey.project, entity).filter(({ kind }) => kind === 'class') : []) {
        survey.need({ kind: 'reflection', type: `${type.binaryName}_`, access: ['PUBLIC_FIELDS'] }, cause);
      }
    }
  }
}

function repositoriesOf(survey: Survey): TypeDeclaration[] {
  const isSpringData = (name: string): boolean => /^org\.springframework\.data\..*Repository$/.test(name);
  return survey
    .sourcesMentioning('Repository<')
    .flatMap(({ outline }) => outline.types)
    .filter((type) => type.kind === 'interface' && survey.project.supertypesOf(type).some(isSpringData));
}

function hintProjection(survey: Survey, name: string, cause: Cause, needsProxy: boolean): void {
  const type = survey.ownType(name, cause.at);
  if (type === undefined || type.kind === 'enum' || !survey.isNew(`projection ${name} ${needsProxy}`, cause.at)) return;
  if (type.kind !== 'interface') {
    survey.reflect(name, ['DECLARED_FIELDS', 'INVOKE_DECLARED_CONSTRUCTORS'], cause, { isPartOfBinding: true });
    return;
  }
  survey.reflect(name, ['INVOKE_PUBLIC_METHODS'], cause, { isPartOfBinding: true });
  if (needsProxy) survey.need({ kind: 'proxy', interfaces: [type.binaryName, ...PROJECTION_INTERFACES] }, cause);
  for (const nested of propertyTypesOf(survey.project, type).flatMap(namesIn))
    hintProjection(survey, nested, cause, true);
}
