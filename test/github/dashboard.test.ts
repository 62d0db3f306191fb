import { expect, test } from 'vitest';
import { renderDashboard } from '../../src/github/dashboard/render.ts';

const BOOT_2 = {
  kind: 'boot-2',
  boot: '2.7.18',
  verdict: 'ready',
  blockers: 0,
  blockedBy: [],
  native: 'ready',
  sweep: 'report',
} as const;

function rows(count: number, name: string, standing: object, pulls: object[] = []) {
  return Array.from({ length: count }, (_, index) => ({
    id: 900_000_000 + index,
    owner: 'acme',
    repo: `${name}-${index}`,
    standing,
    pulls,
  }));
}

const render = (all: ReturnType<typeof rows>) =>
  renderDashboard({ webUrl: 'https://github.example.com', rows: all, exposed: false });

test('lists each of 200 repositories on Boot 2 among 2,000', () => {
  const body = render([
    ...rows(150, 'payment-service', BOOT_2),
    ...rows(50, 'order-service', BOOT_2, [{ number: 12, state: 'open' }]),
    ...rows(300, 'modern-service', { kind: 'boot-3', boot: '3.5.0' }),
    ...rows(1500, 'site', { kind: 'skipped', reason: 'no-boot' }),
  ]);
  expect([body.match(/^- \[ \]/gm)?.length, body.match(/\[12 \(open\)\]/g)?.length]).toEqual([150, 50]);
  expect(body).toContain('| On Spring Boot 3 | 300 | `███████████████░░░░░░░░░` 60% |');
  expect(body.length).toBeLessThan(65_000);
});

test('fits with 2,000 of the longest rows, and says how many of each kind it left out', () => {
  const name = 'n'.repeat(95);
  const body = render([
    ...rows(500, name, BOOT_2),
    ...rows(500, name, { ...BOOT_2, blockers: 3 }),
    ...rows(500, name, BOOT_2, [{ number: 1, state: 'draft' }]),
    ...rows(500, name, { kind: 'problem', message: '@a'.repeat(150) }),
  ]);
  const sections = body.split('### ').slice(1);
  const accountedFor = sections.map(
    (text) => text.match(/`n+-\d+`/g)!.length + Number(/_(\d+) more did not fit/.exec(text)![1]),
  );
  expect(accountedFor).toEqual([500, 500, 500, 500]);
  expect(body.length).toBeLessThan(65_000);
});

test('is the same whatever the order of the records', () => {
  const all = rows(5, 'shop', BOOT_2);
  expect(render(all.toReversed())).toBe(render(all));
});
