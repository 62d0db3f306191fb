import { expect, test } from 'vitest';
import { refusalIn } from '../../src/git/push-refused.ts';

const rejected = (reason: string) =>
  ` ! [remote rejected] abc -> bootlift/migration (${reason})\nerror: failed to push`;

test("a rule's refusal carries the host's words", () => {
  const refusal = refusalIn(
    `remote: - Commits must have verified signatures.   \nremote: \n${rejected('push declined')}`,
  );
  expect([refusal?.message, refusal?.wantsSignatures]).toEqual([
    '- Commits must have verified signatures.\npush declined',
    true,
  ]);
});

test.each(['refusing to allow a GitHub App to create or update workflow', 'directory file conflict'])(
  '"%s" is a refusal',
  (reason) => {
    expect(refusalIn(rejected(reason))).toMatchObject({ message: reason, wantsSignatures: false });
  },
);

test.each([
  ' ! [rejected] abc -> bootlift/migration (stale info)',
  rejected('Internal Server Error'),
  'error: RPC failed; HTTP 502',
])('%j is worth another try', (output) => expect(refusalIn(output)).toBeUndefined());
