import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { lineageOf } from '../../../project/types/type-names.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Method, TypeDeclaration } from '../../../syntax/outline.ts';
import { callChangeOf, typeChangeOf } from '../../shared/api-changes.ts';
import { librarySupertypesOf } from '../../shared/library-types.ts';
import { isOverride, overridesOwnMethod } from '../../shared/overrides.ts';
import { declaresParameters, takesCount, writtenType } from '../../shared/parameter-lists.ts';
import { type Breakage, changedResult, overloadsLeft, signature } from './breakage.ts';
import { changedElements, hasElement } from './broken-results.ts';

/** Types whose library supertype became final, lost a method that they override, or gained one that they lack. */
export function brokenSubtypes(project: Project, source: SourceFile): Breakage[] {
  return source.outline.types.flatMap((type) => {
    const supertypes = librarySupertypesOf(project, type);
    return supertypes
      .filter((supertype) => typeChangeOf(supertype) !== undefined)
      .flatMap((supertype) => {
        const overrides = type.methods.flatMap(
          (method) => brokenOverride(project, method, supertype, supertypes.length === 1) ?? [],
        );
        const missing = missingMethods(project, type, supertype).filter(
          ({ member }) => !overrides.some((override) => override.member === member),
        );
        return [...brokenExtension(source, type, supertype), ...overrides, ...missing];
      });
  });
}

function brokenExtension(source: SourceFile, type: TypeDeclaration, supertype: string): Breakage[] {
  const { superclass } = type;
  if (superclass === undefined || !source.refersTo(superclass, supertype)) return [];
  const { final, constructors, superConstructors = constructors } = typeChangeOf(supertype) ?? {};
  const place = { at: superclass, type: supertype, member: 'new' };
  if (final) {
    return [
      { ...place, message: `\`${simpleNameOf(supertype)}\` is now final.`, fix: 'Hold an instance of it instead.' },
    ];
  }
  const callsImplicitly = source.language === 'java' && type.kind === 'class' && !/\bsuper\s*\(/.test(type.text);
  if (!callsImplicitly || !superConstructors?.gone?.includes('')) return [];
  const fix = overloadsLeft(supertype, 'new', superConstructors);
  return [{ ...place, message: `${signature(supertype, 'new', '')}, which this class relies on, is gone.`, fix }];
}

function brokenOverride(
  project: Project,
  method: Method,
  type: string,
  isSoleSupertype: boolean,
): Breakage | undefined {
  const change = callChangeOf(type, method.name, method.parameters.length);
  if (change === undefined || method.modifiers.some((modifier) => /^(static|private)$/.test(modifier)))
    return undefined;
  const { gone = [], widened = [], left = [], generic = [], result, elements, throws } = change;
  const place = { at: method.nameSpan, type, member: method.name };
  const lost = [...gone, ...widened].find((list) => declaresParameters(method, list));
  if (lost !== undefined && !left.some((list) => declaresParameters(method, list))) {
    // Another supertype may still declare a method that this one dropped, though hardly one that it reshaped.
    const isReshaped = left.some((list) => takesCount(list, method.parameters.length));
    if ((!isSoleSupertype && !isReshaped) || overridesOwnMethod(project, method)) return undefined;
    const isSilent = !isOverride(method);
    if (isSilent && method.body === undefined) return undefined;
    const consequence = isSilent ? 'so the library no longer calls this method' : 'so this method overrides nothing';
    const message = `${signature(type, method.name, lost)} is gone, ${consequence}.`;
    return {
      ...place,
      message,
      fix: overloadsLeft(type, method.name, change).replace(/^Use `/, 'Override `'),
      isSilent,
    };
  }
  if (!isOverride(method)) return undefined;
  const isRaw = method.owner?.supertypes.some(
    (it) => it.typeArguments.length === 0 && project.sourceOf(it).refersTo(it, type),
  );
  if (isRaw && typeChangeOf(type)?.typeParameters && generic.some((list) => declaresParameters(method, list))) {
    const message = `\`${simpleNameOf(type)}\` has become generic, so without type arguments this method overrides nothing.`;
    return { ...place, message, fix: 'Give the supertype its type arguments.' };
  }
  const exceptions = method.node.child('throws')?.parts.map(({ text }) => simpleNameOf(text));
  if (throws?.lost !== undefined && exceptions?.includes(throws.lost) && isSoleSupertype) {
    const message = `\`${simpleNameOf(type)}.${method.name}\` no longer throws \`${throws.lost}\`, so an override may not.`;
    return { ...place, message, fix: 'Catch it in the method.' };
  }
  if (elements !== undefined && hasElement(method.returnType, elements.from)) {
    return {
      ...place,
      message: changedElements(type, method.name, elements),
      fix: 'Change the return type of this override.',
    };
  }
  const returns = method.returnType && writtenType(method.returnType);
  if (result === undefined || result.breaks === 'calls' || returns !== result.from) return undefined;
  return {
    ...place,
    message: changedResult(type, method.name, result),
    fix: 'Change the return type of this override.',
  };
}

function missingMethods(project: Project, type: TypeDeclaration, supertype: string): Breakage[] {
  const { requires } = typeChangeOf(supertype) ?? {};
  const isConcrete =
    type.kind !== 'interface' && !type.modifiers.some((modifier) => /^(abstract|sealed)$/.test(modifier));
  if (requires === undefined || !isConcrete) return [];
  const lineage = lineageOf(project, type);
  if (lineage.some((member) => mayHideMethods(project, member, supertype))) return [];
  const methods = lineage.flatMap((member) => member.methods);
  return Object.entries(requires).flatMap(([member, lists]) =>
    lists
      .filter((list) => !methods.some((method) => method.name === member && implementsList(method, list)))
      .map((list) => ({
        at: type.nameSpan,
        type: supertype,
        member,
        message: `${signature(supertype, member, list)} must now be implemented.`,
        fix: 'Implement it, or extend one of the classes of the library that do.',
      })),
  );
}

// Kotlin spells too many of Java's types its own way for more than the number of parameters to be compared.
function implementsList(method: Method, list: string): boolean {
  const isKotlin = method.path.endsWith('.kt');
  return isKotlin ? takesCount(list, method.parameters.length) : declaresParameters(method, list);
}

/** Whether methods may come from elsewhere: another library's class, Lombok, or Kotlin's delegation and properties. */
function mayHideMethods(project: Project, type: TypeDeclaration, supertype: string): boolean {
  const source = project.sourceOf(type);
  const { superclass } = type;
  const isForeign =
    superclass !== undefined &&
    !source.refersTo(superclass, supertype) &&
    !project.types.has(source.resolveType(superclass).name);
  const isDelegating = source.language === 'kotlin' ? source.mentions(' by ') : source.mentions('@Delegate');
  const hasAccessors = source.mentions('@Getter', '@Setter', '@Data', '@Value\n', '@Value\r') || type.kind === 'record';
  return isForeign || isDelegating || hasAccessors;
}
