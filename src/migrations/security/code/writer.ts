import type { Plan } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { CUSTOMIZER } from '../names.ts';

/** Spells small pieces of code in a file's language, and imports what they name. */
export class Writer {
  readonly source: SourceFile;
  readonly plan: Plan;
  readonly isKotlin: boolean;

  constructor(source: SourceFile, plan: Plan) {
    this.source = source;
    this.plan = plan;
    this.isKotlin = source.language === 'kotlin';
  }

  type(qualifiedName: string): string {
    return this.plan.importType(this.source, qualifiedName);
  }

  /** Imports every `{{qualified.Name}}` in a template. */
  fill(template: string): string {
    return template.replace(/\{\{([\w.]+)\}\}/g, (_, name: string) => this.type(name));
  }

  classOf(qualifiedName: string): string {
    return `${this.type(qualifiedName)}${this.isKotlin ? '::class.java' : '.class'}`;
  }

  create(qualifiedName: string, ...given: string[]): string {
    return `${this.isKotlin ? '' : 'new '}${this.type(qualifiedName)}(${given.join(', ')})`;
  }

  statement(code: string): string {
    return this.isKotlin ? code : `${code};`;
  }

  /** Follows the file in whether it imports `withDefaults` statically. */
  withDefaults(): string {
    return this.source.mentions(
      'import static org.springframework.security.config.Customizer',
      '.Customizer.withDefaults',
    )
      ? `${this.plan.importStatic(this.source, CUSTOMIZER, 'withDefaults')}()`
      : `${this.type(CUSTOMIZER)}.withDefaults()`;
  }

  /** `csrf(csrf -> csrf.disable())`, or `csrf { it.disable() }`. */
  customize(name: string, parameter: string, calls: string): string {
    if (!this.isKotlin) return `${name}(${parameter} -> ${parameter}.${calls})`;
    return calls.includes('{') ? `${name} { ${parameter} -> ${parameter}.${calls} }` : `${name} { it.${calls} }`;
  }

  /** A name that hides no variable of the code around `at`. */
  freeName(wanted: string, at: { readonly start: number }, taken: readonly string[] = []): string {
    const visible = this.source.outline.variables.filter(
      ({ scope }) => scope.start <= at.start && at.start <= scope.end,
    );
    const names = new Set([...visible.map(({ name }) => name), ...taken]);
    const candidates = [wanted, `${wanted}Config`, ...[...names].map((_, index) => `${wanted}${index + 2}`)];
    return candidates.find((name) => !names.has(name)) ?? wanted;
  }
}
