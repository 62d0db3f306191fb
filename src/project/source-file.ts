import { type Header, type Import, readHeader } from '../syntax/header.ts';
import type {
  Annotation,
  Expression,
  Language,
  Method,
  Outline,
  TypeDeclaration,
  TypeUse,
  Variable,
} from '../syntax/outline.ts';
import type { Span, TextFile } from '../text/text-file.ts';

/** A type with its names resolved. */
export interface ResolvedType {
  /** Qualified, with dots for nesting; as written when it cannot be resolved (a primitive, a type variable, `?`). */
  readonly name: string;
  readonly typeArguments: readonly ResolvedType[];
  readonly dimensions: number;
}

/** CONTRACT: becomes a class with these members. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly file: TextFile;
  readonly language: Language;
  readonly isTest: boolean;
  readonly header: Header;
  readonly packageName: string;
  readonly imports: readonly Import[];
  /** Parses the file on first use: ask `mentions` or `importsFrom` first. */
  readonly outline: Outline;

  /** Whether any of these occurs in the text. */
  mentions(...words: string[]): boolean;
  /** Whether it imports something from one of these packages or types, or from below them. */
  importsFrom(...prefixes: string[]): boolean;
  /** The qualified name of a type name as written here. None when only a library's wildcard import could supply it and there are several. */
  resolve(name: string, at?: Span): string | undefined;
  /** Whether a name as written here means one of these types. Unlike `resolve`, it sees through any wildcard import. */
  refersTo(written: TypeUse | Expression, ...qualifiedNames: string[]): boolean;
  /** Every place in code, outside imports, that names this type. Parses only if the name occurs. */
  usesOf(qualifiedName: string): Span[];
  /** Every use of these annotations. Parses only if a name occurs. */
  annotationsOf(...qualifiedNames: string[]): Annotation[];
  annotationOn(
    declaration: { readonly annotations: readonly Annotation[] },
    ...qualifiedNames: string[]
  ): Annotation | undefined;
  enclosingType(span: Span): TypeDeclaration | undefined;
  enclosingMethod(span: Span): Method | undefined;
  resolveType(type: TypeUse): ResolvedType;
  /** The local, parameter or field that a name means: inherited, statically imported and other classes' fields too. */
  variableOf(expression: Expression): Variable | undefined;
  /** The declared type of an expression, as far as the project's own sources tell. For `T` in `T.call()`, that is `T`. */
  typeOf(expression: Expression): ResolvedType | undefined;
  /** Whether the expression's declared type is one of these, or a type of the project that extends one. */
  hasType(expression: Expression, ...qualifiedNames: string[]): boolean;
  /** The string that an expression always gives, with constants followed across files. */
  constantOf(expression: Expression): string | undefined;
}
export { readHeader };
