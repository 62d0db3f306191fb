import type { Rule } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Expression } from '../../../syntax/outline.ts';
import { mainSourcesMentioning, reportObstacle } from './common.ts';
import { type FileAccess, streamingEdit } from './streaming-edit.ts';

const RESOURCE = 'org.springframework.core.io.Resource';
const CLASS_PATH_RESOURCE = 'org.springframework.core.io.ClassPathResource';
const VALUE = 'org.springframework.beans.factory.annotation.Value';
const ON_CLASSPATH = /^(?:\$\{[^:}]+:)?classpath\*?:/;

export const classpathFiles: Rule = {
  id: 'native/classpath-files',
  reason: 'In a native image a classpath resource is not a file, and can only be read as a stream.',
  guide: 'https://docs.spring.io/spring-framework/reference/6.2/core/resources.html',
  apply(project, plan) {
    for (const source of mainSourcesMentioning(project, 'ClassPathResource', 'classpath', 'getResource(')) {
      if (!source.mentions('getFile(', 'getPath(', ...(source.language === 'kotlin' ? ['.file', '.path'] : [])))
        continue;
      for (const access of fileAccessesIn(source)) {
        const edit = streamingEdit(source, access, plan);
        if (edit !== undefined) plan.edit(edit);
        else {
          reportObstacle(plan, access.file, {
            message: 'This takes a classpath resource for a file, which it is not in a native image, nor in a jar.',
            fix: 'Read it as a stream; where an API insists on a file, copy the stream to a temporary one.',
          });
        }
      }
    }
  },
};

function fileAccessesIn(source: SourceFile): FileAccess[] {
  const { calls, names } = source.outline;
  const properties = source.language === 'kotlin' ? names.filter(({ name }) => name === 'file' || name === 'path') : [];
  const getters = calls.filter(({ name }) => name === 'getFile' || name === 'getPath');
  return [...getters, ...properties].flatMap((file): FileAccess[] => {
    const { receiver } = file;
    const [location] = file.kind === 'call' ? file.arguments : [];
    if (location !== undefined) {
      const isLookup = source.refersTo(receiver ?? file, 'org.springframework.util.ResourceUtils');
      return isLookup && isClasspathLocation(source, location) ? [{ file, location }] : [];
    }
    if (receiver === undefined) return [];
    if (isClassLoaderUrl(source, receiver)) return [{ file }];
    return /file$/i.test(file.name) && isClasspathResource(source, receiver) ? [{ file, resource: receiver }] : [];
  });
}

function isClassLoaderUrl(source: SourceFile, url: Expression): boolean {
  const origin = source.variableOf(url)?.initializer ?? url;
  if (origin.kind !== 'call' || origin.name !== 'getResource') return false;
  return /(?:class|class(?:\(\)|\.java)|class_?loader(?:\(\))?)$/i.test(origin.receiver?.text ?? '');
}

function isClasspathResource(source: SourceFile, resource: Expression): boolean {
  if (source.hasType(resource, CLASS_PATH_RESOURCE)) return true;
  const variable = source.variableOf(resource);
  const origin = variable?.initializer ?? resource;
  if (origin.kind === 'creation') return origin.path === source.path && source.hasType(origin, CLASS_PATH_RESOURCE);
  if (origin.kind === 'call') return origin.name === 'getResource' && isClasspathLocation(source, origin.arguments[0]);
  if (variable === undefined || variable.path !== source.path || !source.hasType(resource, RESOURCE)) return false;
  const injected = source.annotationOn(variable, VALUE)?.attributes.get('value');
  if (injected !== undefined) return isClasspathLocation(source, injected);
  // One of several found by a pattern, in a loop.
  const method = variable.kind === 'local' ? source.enclosingMethod(variable) : undefined;
  return method !== undefined && /"classpath\*?:/.test(method.text);
}

function isClasspathLocation(source: SourceFile, location: Expression | undefined): boolean {
  const start = location?.kind === 'concatenation' ? location.parts[0] : location;
  return (
    start !== undefined &&
    (ON_CLASSPATH.test(source.constantOf(start) ?? '') || start.text.endsWith('CLASSPATH_URL_PREFIX'))
  );
}
