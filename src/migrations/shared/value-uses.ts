import type { SourceFile } from '../../project/source-file.ts';
import type { Call, Creation, Expression, Name, Variable } from '../../syntax/outline.ts';

/** The places in a file that read or assign a variable. */
export function usesOfVariable(source: SourceFile, variable: Variable): Name[] {
  return source.outline
    .codeMentioning(variable.name)
    .names.filter(
      (name) =>
        name.name === variable.name && name.start !== variable.nameSpan.start && source.variableOf(name) === variable,
    );
}

/** The uses of a `var` or `val` that the value initialises. */
export function usesOfInferred(source: SourceFile, value: Expression): Expression[] {
  const variable = source.outline
    .variablesAround(value)
    .find(({ initializer, type }) => initializer === value && !type);
  return variable === undefined ? [] : usesOfVariable(source, variable);
}

/** The call that is made on a value: `b()` for the `a` of `a.b()`. */
export function callOn(source: SourceFile, value: Expression): Call | undefined {
  return source.outline.codeAround(value).calls.find(({ receiver }) => receiver === value);
}

/** Every call of the chain that starts with a value. */
export function chainFrom(source: SourceFile, value: Expression): Call[] {
  const next = callOn(source, value);
  return next === undefined ? [] : [next, ...chainFrom(source, next)];
}

/** The `a` of `a.b().c()`. */
export function startOf(chain: Expression): Expression {
  return chain.kind === 'call' && chain.receiver !== undefined ? startOf(chain.receiver) : chain;
}

/** The call or `new` that takes a value as an argument. */
export function callTaking(source: SourceFile, value: Expression): Call | Creation | undefined {
  const { calls, creations } = source.outline.codeAround(value);
  return [...calls, ...creations].find((call) => call.arguments.includes(value));
}
