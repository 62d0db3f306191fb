import type { Project } from '../../../project/project.ts';
import { isWithin, qualifierOf } from '../../../syntax/names.ts';
import type { Expression, TypeDeclaration } from '../../../syntax/outline.ts';

const APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication';
const COMPONENT_SCAN = 'org.springframework.context.annotation.ComponentScan';
const ENABLE_AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.EnableAutoConfiguration';
const ATTRIBUTES = ['value', 'basePackages', 'basePackageClasses', 'scanBasePackages', 'scanBasePackageClasses'];

/** Whether the component scan that an application class declares reaches a type. */
export function isScannedBy(project: Project, application: TypeDeclaration, qualifiedName: string): boolean {
  const source = project.sourceOf(application);
  const scan = source.annotationOn(application, COMPONENT_SCAN) ?? source.annotationOn(application, APPLICATION);
  if (scan === undefined)
    return !source.annotationOn(application, ENABLE_AUTO_CONFIGURATION) && isWithin(qualifiedName, source.packageName);

  const packagesIn = (value: Expression): string[] => {
    if (value.kind === 'array') return value.parts.flatMap(packagesIn);
    if (value.kind === 'class') return [qualifierOf(source.resolveType(value.type).name)];
    return source.constantOf(value)?.split(/[,;\s]+/) ?? [];
  };
  const named = ATTRIBUTES.flatMap((attribute) => scan.attributes.get(attribute) ?? []);
  const packages = named.length > 0 ? named.flatMap(packagesIn) : [source.packageName];
  return packages.some((name) => name === '' || packagePattern(name).test(qualifiedName));
}

// `com.example.*` reaches the packages below `com.example`, but not its own classes.
function packagePattern(name: string): RegExp {
  const wildcards: Readonly<Record<string, string>> = { '.**': '(?:\\.\\w+)*', '*': '[a-z_]\\w*' };
  return new RegExp(`^${name.replace(/\.\*\*|\*|\W/g, (token) => wildcards[token] ?? `\\${token}`)}\\.`);
}
