/** The host said no to a change of a branch, and would say so again. The message is the host's own. */
export class PushRefused extends Error {
  override readonly name = 'PushRefused';

  get wantsSignatures(): boolean {
    return /verified signatures/i.test(this.message);
  }
}

const REJECTED = /\[remote rejected\].*?\((.*)\)/;
const BY_RULE = /declined|refusing to allow|protected branch|file conflict|exists; cannot create/i;

/** The refusal in the output of a failed push. None for a lost connection or a race, which are worth another try. */
export function refusalIn(output: string): PushRefused | undefined {
  const reason = REJECTED.exec(output)?.[1];
  if (reason === undefined || !BY_RULE.test(output)) return undefined;
  const explanation = [...output.matchAll(/remote: *(\S.*?) *$/gm)].map((match) => match[1]);
  return new PushRefused([...explanation, reason].join('\n'));
}
