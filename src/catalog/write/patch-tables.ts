/** Takes some modules out of the tables of names, OIDs and references, and puts others in. */
import { groupBy } from '../../model/arrays';
import { ENTERPRISES, lastArc, parentOid, pathOf } from '../../model/oid';
import type { Target } from '../format';
import type { Catalog } from '../read/catalog';
import {
  CODECS,
  type OidRow,
  type Rows,
  backwards,
  childrenPrefix,
  keyOf,
  oidKey,
  oidOfKey,
  parentInKey,
} from '../rows';
import type { Lines } from './module-lines';
import type { Register } from './register';
import type { Sink } from './sink';
import { TableEditor } from './table-editor';

export interface TableChange {
  /** Lines with all the keys that the removed modules had. */
  removed: Lines;
  removedOrdinals: ReadonlySet<number>;
  /** In lower case. All revisions of a name are removed together. */
  removedNames: ReadonlySet<string>;
  added: Lines;
}

export async function patchTables(
  catalog: Catalog,
  sink: Sink,
  change: TableChange,
  register: Register,
): Promise<void> {
  const patch = async <Table extends keyof Lines>(
    table: Table,
    isRemoved: (row: Rows[Table]) => boolean,
  ): Promise<TableEditor<Table>> => {
    const editor = await TableEditor.open(catalog, table);
    const added = groupBy(change.added[table], keyOf);
    await Promise.all(changedKeys(change, table).map((key) => editor.replace(key, isRemoved, added.get(key) ?? [])));
    return editor;
  };
  const isRemovedTarget = ({ ordinal }: Target): boolean => change.removedOrdinals.has(ordinal);
  const [standard, names, oids, references] = await Promise.all([
    patch('standardNames', isRemovedTarget),
    patch('names', isRemovedTarget),
    patch('oids', (row) => row.type === 'definition' && isRemovedTarget(row.target)),
    patch('references', ({ referrer }) => change.removedNames.has(referrer.module.toLowerCase())),
  ]);
  const reversed = await TableEditor.open(catalog, 'reversed');
  // Most names of a changed module are still there, and the chunks for them need not even be read.
  const before = namesIn(change.removed);
  const after = namesIn(change.added);
  const addedOrRemoved = [...before, ...after].filter((name) => before.has(name) !== after.has(name));
  await Promise.all(
    addedOrRemoved.map(async (name) => {
      const isKnown = after.has(name) || (await names.rows(name)).length > 0 || (await standard.rows(name)).length > 0;
      await reversed.set(backwards(name), isKnown ? [name] : []);
    }),
  );
  await patchBranches(oids, changedKeys(change, 'oids'), register);
  for (const editor of [standard, names, oids, references, reversed]) await editor.save(sink);
}

function changedKeys({ removed, added }: TableChange, table: keyof Lines): string[] {
  return [...new Set([...removed[table], ...added[table]].map(keyOf))];
}

function namesIn({ standardNames, names }: Lines): Set<string> {
  return new Set([...standardNames, ...names].map(keyOf));
}

/** Mends the rows that say that a node has more below it, and who owns an enterprise, from the leaves up. */
async function patchBranches(table: TableEditor<'oids'>, keys: readonly string[], register: Register): Promise<void> {
  const parents = new Set(keys.map(parentInKey));
  const branches = new Set([...parents].flatMap((oid) => (oid ? pathOf(oid) : [])));
  const enterprises = keys.filter((key) => parentInKey(key) === ENTERPRISES).map(oidOfKey);
  for (const oid of [...new Set([...branches, ...enterprises])].toSorted((a, b) => b.length - a.length)) {
    const key = oidKey(oid);
    const added: OidRow[] = [];
    const isBranch = await table.hasPrefix(childrenPrefix(oid));
    if (isBranch) added.push({ type: 'branch', oid });
    const owner = parentOid(oid) === ENTERPRISES ? register.get(Number(lastArc(oid))) : undefined;
    if (owner && (isBranch || (await table.rows(key)).some(({ type }) => type === 'definition')))
      added.push({ type: 'owner', oid, owner });
    await table.replace(
      key,
      ({ type }) => type !== 'definition',
      added.map((row) => CODECS.oids.encode(row)),
    );
  }
}
