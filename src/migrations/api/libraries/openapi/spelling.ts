import type { SourceFile } from '../../../../project/source-file.ts';

// The few places where Java and Kotlin spell the same thing differently.

export function construct(source: SourceFile, type: string): string {
  return source.language === 'java' ? `new ${type}()` : `${type}()`;
}

export function nestedAnnotation(source: SourceFile, type: string, attributes: readonly string[]): string {
  return `${source.language === 'java' ? '@' : ''}${type}(${attributes.join(', ')})`;
}

export function annotationArray(source: SourceFile, items: readonly string[]): string {
  if (source.language === 'kotlin') return `[${items.join(', ')}]`;
  return items.length === 1 ? items.join('') : `{${items.join(', ')}}`;
}

export function lambdaCall(source: SourceFile, method: string, parameter: string, body: string): string {
  return source.language === 'java' ? `.${method}(${parameter} -> ${body})` : `.${method} { ${parameter} -> ${body} }`;
}

export function stringLiteral(source: SourceFile, value: string): string {
  return source.language === 'java' ? JSON.stringify(value) : JSON.stringify(value).replaceAll('$', '\\$');
}
