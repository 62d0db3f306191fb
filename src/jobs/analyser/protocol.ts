import type { InputProblem } from '../../text/input-error.ts';
import type { Tasks } from './tasks.ts';

export interface Question {
  readonly task: keyof Tasks;
  readonly parameters: unknown[];
}

export type Outcome =
  | { readonly value: unknown }
  | { readonly refusal: { readonly problem: InputProblem; readonly message: string } }
  | { readonly failure: unknown };

export type Answer = Outcome & { readonly residentBytes: number };
