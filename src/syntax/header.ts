import { oncePerFile, type Span, spanOf, type TextFile } from '../text/text-file.ts';

/** Spans the whole statement. */
export interface Import extends Span {
  /** Without `.*`; a static import ends in its member. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly isStatic: boolean;
  readonly isWildcard: boolean;
  /** The name that the file's code uses: the last segment, a Kotlin alias, or `*`. */
  readonly localName: string;
}

export interface Header {
  readonly packageName: string;
  readonly packageSpan: Span | undefined;
  readonly imports: readonly Import[];
  /** The end of the last import, or of the package statement; 0 without either. */
  readonly end: number;
}

const SEGMENT = String.raw`(?:[\p{L}_$][\p{L}\p{N}_$]*|\x60[^\x60\n]+\x60)`;
const NAME = String.raw`${SEGMENT}(?:\s*\.\s*${SEGMENT})*`;
const TRIVIA = /(?:[\s;]+|\/\/.*|\/\*[^]*?\*\/)*/y;
const ANNOTATION = /@[\w.:]+\s*/y;
const STATEMENT = new RegExp(
  String.raw`((package|import)\s+(static\s+)?)(${NAME})(\s*\.\s*\*)?(?:[ \t]+as[ \t]+(${SEGMENT}))?(?:[ \t]*;)?`,
  'uy',
);

/** The package and imports of a Java or Kotlin file, read without parsing it: most files need no more. */
export const readHeader: (file: TextFile) => Header = oncePerFile((file) => {
  const imports: Import[] = [];
  let packageName = '';
  let packageSpan: Span | undefined;
  let end = 0;
  for (let start = skipLeadingAnnotations(file.text); ; start = skipTrivia(file.text, end)) {
    STATEMENT.lastIndex = start;
    const match = STATEMENT.exec(file.text);
    if (match === null) return { packageName, packageSpan, imports, end };
    const [, opening = '', keyword, isStatic, written = '', wildcard, alias] = match;
    const name = written.replace(/[\s`]/g, '');
    end = STATEMENT.lastIndex;
    if (keyword === 'package') {
      packageName = name;
      packageSpan = spanOf(file, start, end);
      continue;
    }
    imports.push({
      path: file.path,
      start,
      end,
      name,
      nameSpan: spanOf(file, start + opening.length, start + opening.length + written.length),
      isStatic: isStatic !== undefined,
      isWildcard: wildcard !== undefined,
      localName: wildcard === undefined ? (alias ?? name.slice(name.lastIndexOf('.') + 1)) : '*',
    });
  }
});

function skipTrivia(text: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(text);
  return TRIVIA.lastIndex;
}

// `package-info.java` and Kotlin's `@file:` put annotations before the package statement.
function skipLeadingAnnotations(text: string): number {
  let offset = skipTrivia(text, 0);
  for (ANNOTATION.lastIndex = offset; ANNOTATION.test(text); ANNOTATION.lastIndex = offset) {
    offset = skipTrivia(text, skipArguments(text, ANNOTATION.lastIndex));
  }
  return offset;
}

function skipArguments(text: string, offset: number): number {
  if (text[offset] !== '(') return offset;
  let depth = 0;
  for (const match of text.slice(offset).matchAll(/"(?:\\.|[^"\\\n])*"|[()]/g)) {
    if (match[0] === '(') depth++;
    if (match[0] === ')' && --depth === 0) return offset + match.index + 1;
  }
  return text.length;
}
