import { getSystemErrorMap } from 'node:util';
import { InputError } from '../text/input-error.ts';

/** Runs a file operation, and turns the system's refusal into an error that names the file and the cause. */
export function attempt<Value>(action: 'read' | 'written', path: string, operation: () => Value): Value {
  try {
    return operation();
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? error.message;
    throw new InputError('unreadable', `cannot be ${action}: ${cause}`, { path });
  }
}
