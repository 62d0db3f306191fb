import type { Project } from '../../../project/project.ts';
import type { Annotation, Method, TypeDeclaration } from '../../../syntax/outline.ts';
import { type Edit, remove, replace } from '../../../text/edit.ts';
import { addMembers, annotate, modifierOf, overrideMarkOf, removeSuperclass } from '../code/members.ts';
import type { Writer } from '../code/writer.ts';
import { hasBean, isBeanMethod } from '../model/beans.ts';
import { AUTHORITY_DEFAULTS, BEAN, PERMISSION_EVALUATOR, ROLE_HIERARCHY } from '../names.ts';
import { isSwitchedOn } from './differences.ts';

const HANDLER = 'org.springframework.security.access.expression.method.MethodSecurityExpressionHandler';
const DEFAULT_HANDLER = 'org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler';

/** The beans that the old default handler picked up, with the call that hands each to a new one. */
const COLLABORATORS = [
  { type: PERMISSION_EVALUATOR, name: 'permissionEvaluator', call: 'setPermissionEvaluator(permissionEvaluator)' },
  { type: ROLE_HIERARCHY, name: 'roleHierarchy', call: 'setRoleHierarchy(roleHierarchy)' },
  { type: AUTHORITY_DEFAULTS, name: 'defaults', call: 'setDefaultRolePrefix(defaults.getRolePrefix())' },
];

/** Makes a bean of the handler that `GlobalMethodSecurityConfiguration` created, or that it put together itself. */
export function convertExpressionHandler(
  project: Project,
  writer: Writer,
  type: TypeDeclaration,
  annotation: Annotation,
): Edit[] {
  const isSubclass = type.superclass?.name.endsWith('GlobalMethodSecurityConfiguration') ?? false;
  const factory = isSubclass ? type.methods.find(({ name }) => name === 'createExpressionHandler') : undefined;
  const edits = isSubclass ? removeSuperclass(writer.source, type) : [];
  if (factory !== undefined) return [...edits, ...asBean(project, writer, factory)];

  // `@EnableMethodSecurity` finds the other two by itself, but no `PermissionEvaluator`.
  const needsHandler =
    isSwitchedOn(annotation, 'prePostEnabled') &&
    hasBean(project, type, PERMISSION_EVALUATOR) &&
    !hasBean(project, type, HANDLER);
  return needsHandler ? [...edits, ...addMembers(writer.source, type, [newHandler(project, writer)], 'last')] : edits;
}

function asBean(project: Project, writer: Writer, factory: Method): Edit[] {
  const { source } = writer;
  const mark = overrideMarkOf(factory);
  const bean = isBeanMethod(project, factory) ? undefined : `@${writer.type(BEAN)}`;
  const visibility = modifierOf(factory, 'protected');
  const edits = visibility && !writer.isKotlin ? [replace(visibility, 'public')] : [];
  if (mark !== undefined && bean !== undefined && !writer.isKotlin) return [replace(mark, bean), ...edits];
  return [...(bean ? [annotate(source, factory, bean)] : []), ...(mark ? [remove(source, mark)] : []), ...edits];
}

function newHandler(project: Project, writer: Writer): string {
  const used = COLLABORATORS.filter(({ type }) => hasBean(project, writer.source, type));
  const parameters = used
    .map(({ type, name }) => (writer.isKotlin ? `${name}: {{${type}}}` : `{{${type}}} ${name}`))
    .join(', ');
  const [head, variable] = writer.isKotlin
    ? [`fun methodSecurityExpressionHandler(${parameters}): {{${HANDLER}}} {`, 'val']
    : [`static {{${HANDLER}}} methodSecurityExpressionHandler(${parameters}) {`, `{{${DEFAULT_HANDLER}}}`];
  const body = [
    `${variable} handler = ${writer.create(DEFAULT_HANDLER)}`,
    ...used.map(({ call }) => `handler.${call}`),
    'return handler',
  ];
  return writer.fill([`@{{${BEAN}}}`, head, ...body.map((line) => `\t${writer.statement(line)}`), '}'].join('\n'));
}
