import type { Project } from '../../../project/project.ts';
import { isClassName, ownType } from '../registrar/binary-names.ts';
import type { Access, Member, Need } from '../registrar/need.ts';
import type { HintAnnotation } from './hint-annotation.ts';
import { patternsFor } from './resource-regex.ts';
import { type Flag, flagsOf } from './type-access.ts';

/** A hint, or an argument for `native-image`. */
export type Translation = Need | string;

const NESTING_ATTRIBUTES = ['types', 'jdkProxies', 'proxies', 'serializables', 'resources', 'initialization'];

/** What says the same under Spring Boot 3. Class proxies give nothing: AOT processing finds those by itself. */
export function translate(project: Project, hint: HintAnnotation): Translation[] {
  switch (hint.name) {
    case 'NativeHint':
      return translateGroup(project, hint);
    case 'TypeHint':
      return hint.types().flatMap((type) => translateType(project, hint, type));
    case 'ResourceHint':
      return hint.strings('patterns').flatMap((text): Need[] => {
        const isBundle = hint.values('isBundle')[0]?.text === 'true';
        return isBundle
          ? [{ kind: 'bundle', name: text }]
          : patternsFor(text).map((pattern) => ({ kind: 'resource', pattern }));
      });
    case 'JdkProxyHint':
    case 'ProxyHint': {
      const interfaces = validTypes(hint);
      return interfaces.length > 0 ? [{ kind: 'proxy', interfaces }] : [];
    }
    case 'SerializationHint':
      return validTypes(hint).map((type) => ({ kind: 'serialization', type }));
    case 'InitializationHint': {
      const time = hint.values('initTime')[0]?.text.endsWith('BUILD') ? 'build' : 'run';
      const names = [...validTypes(hint), ...hint.strings('packageNames')];
      return names.length > 0 ? [`--initialize-at-${time}-time=${names.join(',')}`] : [];
    }
    default:
      // The containers of repeated annotations, such as `@TypeHints`.
      return hint.name.endsWith('Hints') ? hint.nested('value').flatMap((one) => translate(project, one)) : [];
  }
}

function translateGroup(project: Project, hint: HintAnnotation): Translation[] {
  const [trigger] = hint.classes('trigger').filter((type) => type !== 'java.lang.Object');
  // The annotations on an imported class of the project are converted where they stand.
  const isLibrary = (_: unknown, index: number): boolean => !ownType(project, hint.classes('imports')[index] ?? '');
  hint.unread.push(...hint.values('imports').filter(isLibrary), ...hint.values('extractTypesFromAttributes'));
  const nested = NESTING_ATTRIBUTES.flatMap((attribute) => hint.nested(attribute)).flatMap((one) =>
    translate(project, one),
  );
  return [
    ...nested.map((one) => (trigger === undefined || typeof one === 'string' ? one : { ...one, trigger })),
    ...hint.strings('options'),
  ];
}

function translateType(project: Project, hint: HintAnnotation, type: string): Need[] {
  const flags = new Set<Flag>(hint.has('access') ? [] : ['AUTO_DETECT']);
  for (const value of hint.values('access')) {
    const named = flagsOf(project, value);
    if (named === undefined) hint.unread.push(value);
    for (const flag of named ?? []) flags.add(flag);
  }
  if (flags.has('AUTO_DETECT')) for (const access of defaultAccess(project, type)) flags.add(access);

  const access = [...flags].filter((flag) => flag !== 'AUTO_DETECT' && flag !== 'JNI' && flag !== 'RESOURCE');
  const members = [
    ...hint.nested('fields').flatMap((field) => field.strings('name').map((name) => ({ field: name }))),
    ...methodsIn(hint, 'methods', 'INVOKE'),
    ...methodsIn(hint, 'queriedMethods', 'INTROSPECT'),
  ];
  const classFile: Need[] = flags.has('RESOURCE')
    ? [{ kind: 'resource', pattern: `${type.replaceAll('.', '/')}.class` }]
    : [];
  return [{ kind: 'reflection', type, access, members, isJni: flags.has('JNI') }, ...classFile];
}

function methodsIn(hint: HintAnnotation, attribute: string, mode: 'INVOKE' | 'INTROSPECT'): Member[] {
  return hint
    .nested(attribute)
    .flatMap((method) =>
      method.strings('name').map((name) => ({ method: name, parameters: method.classes('parameterTypes'), mode })),
    );
}

// Spring Native gave a class its constructors and an interface its methods. A library's type may be either.
function defaultAccess(project: Project, type: string): Access[] {
  if (type.endsWith('[]')) return [];
  const kind = ownType(project, type)?.kind;
  if (kind === undefined) return ['INVOKE_DECLARED_CONSTRUCTORS', 'INVOKE_PUBLIC_METHODS'];
  return kind === 'interface' || kind === 'annotation' ? ['INVOKE_PUBLIC_METHODS'] : ['INVOKE_DECLARED_CONSTRUCTORS'];
}

// `TypeReference.of` throws on anything else, and would take AOT processing down with it.
function validTypes(hint: HintAnnotation): string[] {
  const types = hint.types();
  const valid = types.filter((type) => isClassName(type.replace(/(?:\[\])+$/, '')));
  if (valid.length < types.length) hint.unread.push(hint.element);
  return valid;
}
