// Fixtures and small builders, for both Vitest and Playwright.
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const LAB = join(ROOT, 'test/fixtures/mibs');
export const WALK = join(ROOT, 'test/fixtures/lab.walk');
export const BIN = join(ROOT, 'bin/mib-atlas.js');

export const fixture = (path) => readFileSync(join(LAB, path), 'utf8');

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .toSorted()
    .map((path) => ({ path: path.slice(folder.length + 1), content: new Uint8Array(readFileSync(path)) }));
}

export const STANDARD = filesIn(join(ROOT, 'node_modules/net-snmp/lib/mibs'));

/** A module whose `body` can hang objects under `test`, which is enterprises.32473.ARC. */
export function mib(body, { name = 'TEST-MIB', imports = '', date, arc = 99, root = 'test' } = {}) {
  const identity = date
    ? `MODULE-IDENTITY LAST-UPDATED "${date}0000Z" ORGANIZATION "o" CONTACT-INFO "c" DESCRIPTION "d"`
    : 'OBJECT IDENTIFIER';
  return `${name} DEFINITIONS ::= BEGIN
IMPORTS ${imports} MODULE-IDENTITY, OBJECT-TYPE, Integer32, enterprises FROM SNMPv2-SMI;
${root} ${identity} ::= { enterprises 32473 ${arc} }
${body}
END
`;
}

export function scalar(
  name,
  value,
  { syntax = 'Integer32', access = 'read-only', status = 'current', description = 'A reading.' } = {},
) {
  return `${name} OBJECT-TYPE
  SYNTAX ${syntax}
  MAX-ACCESS ${access}
  STATUS ${status}
  DESCRIPTION "${description}"
  ::= { ${value} }
`;
}

export const AWKWARD = '1.3.6.1.4.1.32473.55';

/** Has the names and the text that trip monitoring programs. */
export const AWKWARD_MIB = mib(
  [
    scalar('fan-speed', 'awkward 1', { description: 'It\'s ""fast"": {$SECRET} {#ROW} ${HOME} \\ # x\n\n[y]' }),
    scalar('fan_speed', 'awkward 2'),
    scalar('awkwardMode', 'awkward 3', { syntax: `INTEGER { off(-1), ${'long'.repeat(20)}(2), again(2) }` }),
    scalar('awkwardCommunity', 'awkward 4', { syntax: 'OCTET STRING' }),
    'awkwardEvent NOTIFICATION-TYPE STATUS current DESCRIPTION "It happened." ::= { awkward 0 1 }',
  ].join(''),
  { name: 'AWKWARD-MIB', root: 'awkward', arc: 55, imports: 'NOTIFICATION-TYPE,' },
);

export function bigMib(count, options = {}) {
  const prefix = options.root ?? 'big';
  const objects = Array.from({ length: count }, (_, at) =>
    scalar(`${prefix}Reading${at + 1}`, `${prefix} ${at + 1}`, {
      description: `Sensor number s${at + 1}x of the shelf.`,
    }),
  );
  return mib(objects.join(''), { name: 'BIG-MIB', root: prefix, arc: 98, ...options });
}

/** A new folder with these files in it. The runners remove its parent when they finish. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.TEST_SCRATCH ?? tmpdir(), 'test-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Gives a run one scratch folder and its own cache and collections, and returns the way to remove them. */
export async function openScratch() {
  const { rm } = await import('node:fs/promises');
  const scratch = mkdtempSync(join(tmpdir(), 'mib-atlas-tests-'));
  process.env.TEST_SCRATCH = scratch;
  process.env.MIB_ATLAS_CACHE = join(scratch, 'cache');
  process.env.MIB_ATLAS_HOME = join(scratch, 'home');
  return () => rm(scratch, { recursive: true, force: true });
}
