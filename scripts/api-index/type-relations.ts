import type { Classpath } from './classpath.ts';
import { ANY_TYPE } from './signature.ts';

const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];
const BOXES: Record<string, string> = { int: 'java.lang.Integer', char: 'java.lang.Character' };

export function isAssignable(from: string, to: string, target: Classpath): boolean {
  if (isSameType(from, to) || (to === 'java.lang.Object' && from !== 'void')) return true;
  if (from.endsWith('[]') && to.endsWith('[]')) return isAssignable(from.slice(0, -2), to.slice(0, -2), target);
  if (isPrimitive(to)) {
    const widening = NUMBERS.slice(0, NUMBERS.indexOf(to) + 1);
    return [to, ...widening].some((primitive) => from === primitive || from === boxOf(primitive));
  }
  const lineage = target.lineageOf(
    isPrimitive(from) ? boxOf(from) : from.replace(/^javax\.(?!sql|xml|net)/, 'jakarta.'),
  );
  return lineage.some((type) => isSameType(type, to));
}

export function isSameType(a: string, b: string): boolean {
  if (a === 'void' || b === 'void') return a === b;
  return a.startsWith(ANY_TYPE) || b.startsWith(ANY_TYPE) || simpleName(a) === simpleName(b);
}

export function isPrimitive(type: string): boolean {
  return /^[a-z]+$/.test(type);
}

function boxOf(primitive: string): string {
  return BOXES[primitive] ?? `java.lang.${primitive.charAt(0).toUpperCase()}${primitive.slice(1)}`;
}

export function simpleName(type: string): string {
  return type.slice(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
}
