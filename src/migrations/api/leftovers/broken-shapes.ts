import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Expression } from '../../../syntax/outline.ts';
import { typeChangeOf } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { lambdaShapeOf, libraryTypesOf } from '../../shared/library-types.ts';
import type { Breakage } from './breakage.ts';
import { changedTypeNamed } from './certain-type.ts';

/** Uses of a library type as what it no longer is. */
export function brokenShapes(project: Project, source: SourceFile): Breakage[] {
  if (source.language !== 'java') return [];
  return [
    ...wrongKinds(source),
    ...wrongTypeArguments(source),
    ...wrongSupertypes(project, source),
    ...wrongLambdas(project, source),
  ];
}

function wrongKinds(source: SourceFile): Breakage[] {
  const { types, creations } = source.outline;
  const uses = [
    ...creations.filter(({ body }) => body === undefined).map(({ type }) => ({ use: type, needs: /^class$/ })),
    ...types
      .filter(({ kind }) => kind !== 'anonymous')
      .flatMap(({ supertypes, superclass }) =>
        supertypes.map((use) => ({ use, needs: use === superclass ? /class$/ : /^interface$/ })),
      ),
  ];
  return uses.flatMap(({ use, needs }) => {
    const type = changedTypeNamed(source, use);
    const became = type && typeChangeOf(type)?.became;
    if (!type || !became || needs.test(became)) return [];
    const message = `\`${simpleNameOf(type)}\` is now ${became === 'class' ? 'a' : 'an'} ${became}.`;
    return { at: use, type, member: 'new', message, fix: `Use it as one, or take an implementation from the library.` };
  });
}

function wrongTypeArguments(source: SourceFile): Breakage[] {
  return source.outline.typeUses.flatMap((use) => {
    const { length } = use.typeArguments;
    const type = length > 0 ? changedTypeNamed(source, use) : undefined;
    const count = type === undefined ? undefined : typeChangeOf(type)?.typeParameters;
    if (type === undefined || count === undefined || count === length) return [];
    const message = `\`${simpleNameOf(type)}\` now has ${count} type parameters, not ${length}.`;
    return { at: use, type, member: 'new', message, fix: 'Change the type arguments.' };
  });
}

function wrongSupertypes(project: Project, source: SourceFile): Breakage[] {
  const { methods, variables, assignments } = source.outline;
  const values: Expression[] = [
    ...methods.flatMap(({ returned }) => returned),
    ...variables.flatMap(({ initializer }) => initializer ?? []),
    ...assignments.map(({ value }) => value),
  ];
  return values.flatMap((value) => {
    const [type, ...others] = libraryTypesOf(project, value);
    const lost = type === undefined || others.length > 0 ? undefined : typeChangeOf(type)?.lostSupertypes;
    const expected = lost && expectedTypeOf(project, value);
    if (!type || !lost || !expected || !project.sourceOf(expected).refersTo(expected, ...lost)) return [];
    const message = `\`${simpleNameOf(type)}\` is no longer a \`${simpleNameOf(expected.name)}\`.`;
    return { at: value, type, member: 'new', message, fix: 'Declare it as a type that it still has.' };
  });
}

function wrongLambdas(project: Project, source: SourceFile): Breakage[] {
  const nodes = source.mentions('->') ? source.outline.root.descendants('lambda_expression') : [];
  return nodes.flatMap((node) => {
    const lambda = source.outline.expressionOf(node);
    const shape = lambda.kind === 'lambda' ? lambdaShapeOf(project, lambda) : undefined;
    if (lambda.kind !== 'lambda' || shape?.oldCount !== lambda.parameters.length) return [];
    const { type, member, parameters, oldCount } = shape;
    const owner = member === 'new' ? `a \`${simpleNameOf(type)}\`` : `\`${member}\``;
    const message = `A lambda for ${owner} now has ${parameters.length} parameters, not ${oldCount}.`;
    return { at: lambda, type, member, message, fix: 'Give it the parameters of the method that it implements.' };
  });
}
