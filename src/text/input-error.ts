export type InputProblem = 'malformed' | 'unreadable' | 'no-boot-build' | 'boot-1' | 'unsupported' | 'usage' | 'limit';

/** Something wrong with what Bootlift was given. The message is for the user and names the cause and the file. */
export class InputError extends Error {
  readonly problem: InputProblem;
  readonly path: string | undefined;
  readonly line: number | undefined;

  constructor(problem: InputProblem, cause: string, place: { path?: string; line?: number } = {}) {
    const where = [place.path, place.line].filter((part) => part !== undefined).join(':');
    super(where === '' ? cause : `${where}: ${cause}`);
    this.name = 'InputError';
    this.problem = problem;
    this.path = place.path;
    this.line = place.line;
  }
}
