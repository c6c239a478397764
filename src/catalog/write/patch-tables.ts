/** Takes some modules out of the tables of names, OIDs and references, and puts others in. */
import { groupBy } from '../../model/arrays';
import { ENTERPRISES, lastArc, parentOid, pathOf } from '../../model/oid';
import { decodeTarget, oidKey } from '../format';
import type { Catalog } from '../read/catalog';
import { backwards, keyOf } from '../rows';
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
  const patch = async (table: keyof Lines, isRemoved: (row: string[]) => boolean): Promise<[TableEditor, string[]]> => {
    const editor = await TableEditor.open(catalog, table);
    const added = groupBy(change.added[table], keyOf);
    const keys = [...new Set([...change.removed[table].map(keyOf), ...added.keys()])];
    await Promise.all(
      keys.map((key) =>
        editor.edit(key, (lines) => [
          ...lines.filter((line) => !isRemoved(line.split('\t'))),
          ...(added.get(key) ?? []),
        ]),
      ),
    );
    return [editor, keys];
  };
  const isRemovedTarget = (row: string[]): boolean =>
    row[1] !== '' && change.removedOrdinals.has(decodeTarget(row).ordinal);
  const [[standard, standardKeys], [names, nameKeys], [oids, oidKeys], [references]] = await Promise.all([
    patch('standardNames', isRemovedTarget),
    patch('names', isRemovedTarget),
    patch('oids', isRemovedTarget),
    patch('references', ([, , module]) => change.removedNames.has(module.toLowerCase())),
  ]);
  const reversed = await TableEditor.open(catalog, 'reversed');
  // Most names of a changed module are still there, and the chunks for them need not even be read.
  const [before, after] = [change.removed, change.added].map(
    (lines) => new Set([...lines.standardNames, ...lines.names].map(keyOf)),
  );
  const doubtful = [...new Set([...standardKeys, ...nameKeys])].filter((name) => !before.has(name) || !after.has(name));
  await Promise.all(
    doubtful.map(async (name) => {
      const isKnown = after.has(name) || (await names.lines(name)).length + (await standard.lines(name)).length > 0;
      await reversed.edit(backwards(name), () => (isKnown ? [`${backwards(name)}\t`] : []));
    }),
  );
  await patchBranches(oids, oidKeys, register);
  for (const editor of [standard, names, oids, references, reversed]) await editor.save(sink);
}

/** Mends the lines that say that a node has more below it, and who owns an enterprise, from the leaves up. */
async function patchBranches(table: TableEditor, keys: readonly string[], register: Register): Promise<void> {
  const parents = new Set(keys.map((key) => key.slice(0, key.indexOf(' '))));
  const branches = new Set([...parents].flatMap((oid) => (oid ? pathOf(oid) : [])));
  const enterprises = keys.filter((key) => key.startsWith(`${ENTERPRISES} `)).map((key) => key.replace(' ', '.'));
  for (const oid of [...new Set([...branches, ...enterprises])].toSorted((a, b) => b.length - a.length)) {
    const key = oidKey(oid);
    const isBranch = await table.hasPrefix(`${oid} `);
    const owner = parentOid(oid) === ENTERPRISES ? register.get(Number(lastArc(oid))) : undefined;
    await table.edit(key, (lines) => {
      const kept = [...lines.filter((line) => line.split('\t', 2)[1] !== ''), ...(isBranch ? [`${key}\t`] : [])];
      return (owner && kept.length > 0 ? [...kept, `${key}\t\t${owner}`] : kept).toSorted();
    });
  }
}
