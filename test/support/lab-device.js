// A made-up device in a few lines: its objects, and their values.
import { Atlas } from '../../src/catalog/read/atlas';
import { walkFrom } from '../../src/translate/read-walk';
import { asFiles, storeOf } from './compile.js';
import { mib } from './mibs.js';

const ROOT = '1.3.6.1.4.1.32473.99';

function objectType({ name, syntax = 'Integer32', units, access = 'read-only', text = 'A.' }, parent) {
  return `${name} OBJECT-TYPE SYNTAX ${syntax} ${units ? `UNITS "${units}"` : ''} MAX-ACCESS ${access} STATUS current
  DESCRIPTION "${text}" ::= { ${parent} }\n`;
}

/**
 * Each of `groups` is a list of objects `{ name, syntax, units, access, text, value }`, which are scalars under a node
 * of their own. With `values` in place of `value` they are the columns of a table. Gives each group's readings.
 */
export async function labWalk(groups, { types = '', files = {}, imports = '' } = {}) {
  const definitions = [types];
  const records = [];
  groups.forEach((objects, group) => {
    const node = `group${group}`;
    const isTable = objects[0].values !== undefined;
    const hidden = { access: 'not-accessible' };
    if (isTable) {
      definitions.push(
        objectType({ name: `${node}Table`, syntax: `SEQUENCE OF Group${group}`, ...hidden }, `test ${group + 1}`),
        objectType({ name: node, syntax: `Group${group}`, ...hidden }, `${node}Table 1`).replace(
          '::=',
          `INDEX { ${node}Index } ::=`,
        ),
        objectType({ name: `${node}Index`, ...hidden }, `${node} 99`),
      );
    } else definitions.push(`${node} OBJECT IDENTIFIER ::= { test ${group + 1} 1 }\n`);
    objects.forEach((object, at) => {
      definitions.push(objectType(object, `${node} ${at + 1}`));
      (object.values ?? [object.value]).forEach((value, row) => {
        const tag = typeof value === 'string' ? 4 : object.syntax === 'TimeTicks' ? 67 : 2;
        if (value !== undefined)
          records.push(`${ROOT}.${group + 1}.1.${at + 1}.${isTable ? row + 1 : 0}|${tag}|${value}\n`);
      });
    });
  });
  const text = mib(definitions.join(''), {
    imports: `${imports} DisplayString, TEXTUAL-CONVENTION FROM SNMPv2-TC TimeTicks,`,
  });
  const atlas = new Atlas(await storeOf(asFiles({ ...files, 'lab/TEST-MIB': text })));
  const walk = await walkFrom(Buffer.from(records.join('')), atlas);
  const readingsOf = (group) => walk.lines.filter(({ oid }) => oid.startsWith(`${ROOT}.${group + 1}.`));
  return { atlas, walk, readingsOf };
}
