import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';

test('search says how many public profiles poll a hit, and nothing where none does', async () => {
  const input = 'IF-MIB::ifHCInOctets\nIF-MIB::ifXTable\n';
  const [text, json] = await Promise.all(
    [[], ['--json']].map((more) => cli(['search', '--limit', '1', ...more], { input })),
  );
  const [polled, other] = JSON.parse(json.out).map(({ hits }) => hits[0]);
  expect(polled.profiles).toBeGreaterThan(1);
  expect(other).not.toHaveProperty('profiles');
  expect(text.out.match(/polled by.*/g)).toEqual([`polled by ${polled.profiles} profiles`]);
});
