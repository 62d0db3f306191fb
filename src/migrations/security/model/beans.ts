import type { Project } from '../../../project/project.ts';
import type { Method, TypeDeclaration } from '../../../syntax/outline.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import { BEAN, CONFIGURATION, ENABLING_ANNOTATIONS } from '../names.ts';
import { isAround, sourcesWith } from './sources.ts';

/** What defines a bean: a `@Bean` method, or a class that component scanning finds. */
export type Bean = Method | TypeDeclaration;

export const CONFIGURATIONS = [
  CONFIGURATION,
  'org.springframework.boot.SpringBootConfiguration',
  'org.springframework.boot.autoconfigure.AutoConfiguration',
  'org.springframework.boot.autoconfigure.SpringBootApplication',
  'org.springframework.boot.test.context.TestConfiguration',
];

const STEREOTYPES = [
  ...CONFIGURATIONS,
  ...['Component', 'Controller', 'Repository', 'Service'].map((name) => `org.springframework.stereotype.${name}`),
  'org.springframework.web.bind.annotation.RestController',
];

/** Spring's own implementations, which `@Bean` methods often declare in place of the interface. */
const IMPLEMENTATIONS: Readonly<Record<string, readonly string[]>> = {
  AuthenticationManager: ['ProviderManager'],
  AuthenticationProvider: ['DaoAuthenticationProvider'],
  CorsConfigurationSource: ['UrlBasedCorsConfigurationSource'],
  MethodSecurityExpressionHandler: ['DefaultMethodSecurityExpressionHandler'],
  PasswordEncoder: ['BCryptPasswordEncoder', 'DelegatingPasswordEncoder', 'Pbkdf2PasswordEncoder'],
  PermissionEvaluator: ['AclPermissionEvaluator'],
  RoleHierarchy: ['RoleHierarchyImpl'],
  UserDetailsService: ['InMemoryUserDetailsManager', 'JdbcUserDetailsManager', 'UserDetailsManager'],
};

const beanSources = sourcesWith('@Bean');

export function isComponent(project: Project, type: TypeDeclaration): boolean {
  return project.sourceOf(type).annotationOn(type, ...STEREOTYPES, ...ENABLING_ANNOTATIONS) !== undefined;
}

export function isBeanMethod(project: Project, method: Method): boolean {
  return project.sourceOf(method).annotationOn(method, BEAN) !== undefined;
}

/** The project's beans of a type that can share an application with the file `near`. */
export function beansOfType(project: Project, near: { readonly path: string }, qualifiedName: string): Bean[] {
  const own = project.findType(qualifiedName, near);
  const classes = [...(own ? [own] : []), ...project.subtypesOf(qualifiedName)].filter(({ name }) => name !== '');
  const simpleName = simpleNameOf(qualifiedName);
  const names = [simpleName, ...(IMPLEMENTATIONS[simpleName] ?? []), ...classes.map(({ name }) => name)];
  const methods = beanSources(project)
    .filter((source) => source.mentions(...names))
    .flatMap((source) => source.outline.methods)
    .filter((method) => isBeanMethod(project, method) && names.includes(simpleNameOf(declaredTypeOf(method))));
  return [...classes.filter((type) => isComponent(project, type)), ...methods].filter((bean) =>
    isAround(project, near, bean),
  );
}

export function hasBean(project: Project, near: { readonly path: string }, qualifiedName: string): boolean {
  return beansOfType(project, near, qualifiedName).length > 0;
}

// Kotlin can leave the type to `= Type(…)` or `= Type().apply { … }`.
function declaredTypeOf({ returnType, returned }: Method): string {
  let value = returned[0];
  while (value?.kind === 'call') value = value.receiver;
  return returnType?.name ?? (value?.kind === 'creation' ? value.type.name : '');
}
