/** The columns whose text names a table's rows: those that the MIB calls names, and what a walk shows to do it better. */
import type { Atlas } from '../catalog/read/atlas';
import type { ModuleView } from '../catalog/read/module-view';
import { uniqueBy } from '../model/arrays';
import { isPollable } from '../model/module';
import type { IndexColumn, TableView } from '../model/resolved-module';
import { nameColumnsFor } from '../model/row-names';
import { chooseNamingColumn } from '../translate/naming-column';
import { judgeKind } from './metric-kind';
import { namingRows, textColumnsOf } from '../model/naming-columns';
import type { Observations } from './observations';
import type { Label } from './plan';

/** The best first. */
export async function labelsOf(
  atlas: Atlas,
  view: ModuleView,
  table: TableView,
  seen: Observations | undefined,
): Promise<Label[]> {
  const index = view.indexOf(table.row.object);
  const isUsable = ({ oid }: Label): boolean => {
    const answers = seen?.answers.get(oid);
    if (!answers) return !seen;
    const asText = judgeKind({ types: [], syntax: { type: '', base: 'OCTET STRING', displayHint: '255a' } }, answers);
    return asText.kind === 'text' && [...answers.values()].some((value) => value.form !== 'octets' || value.bytes);
  };
  const tellsRowsApart = (label: Label): boolean =>
    chooseNamingColumn([{ ...label, promise: 'name' }], (oid) => seen?.answers.get(oid))?.isDistinct ?? false;
  const choices: Label[][] = [];
  const tables: [ModuleView, TableView][] = [[view, table]];
  for (const [at, part] of index.entries()) {
    const standard = nameColumnsFor(part.name, part, view.object(part));
    if (standard.length > 0) {
      choices.push(standard.map((column) => ({ ...column, parts: [at], answers: undefined })));
      continue;
    }
    // An index object of another table leads to that table's names.
    const home = await atlas.open(part.module ?? view.name, view.revOf(part.module ?? view.name));
    const node = home?.node(part.name);
    const homeTable = node && home?.tableOf(node);
    if (!home || !homeTable) continue;
    tables.push([home, homeTable]);
    choices.push(namingColumns(home, homeTable, index));
  }
  const own = namingColumns(view, table, index);
  const byMib = [own, ...choices].flatMap((choice) => choice.find(isUsable) ?? []);
  const rank = ({ name, parts }: Label): number => 2 * parts.length + Number(name.endsWith('Name'));
  const labels = byMib.toSorted((a, b) => rank(b) - rank(a));
  for (const [home, homeTable] of seen ? tables : []) {
    const parts = partsOf(homeTable, index);
    const chosen = parts && chooseNamingColumn(textColumnsOf(home, homeTable), (oid) => seen?.answers.get(oid));
    // A label is a part of a series' identity, so one that only happens to differ is added only where there is no other.
    const others = labels.filter((label) => label.parts.join() === parts?.join());
    const isNeeded = chosen?.isDistinct && (chosen.isGood ? !others.some(tellsRowsApart) : labels.length === 0);
    if (!parts || !chosen || !isNeeded) continue;
    const label = { name: chosen.column.name, module: home.name, oid: chosen.column.oid, parts, answers: undefined };
    if (isUsable(label)) labels.splice(parts.length === index.length ? 0 : labels.length, 0, label);
  }
  return uniqueBy(labels, ({ oid }) => oid).map((label) => ({ ...label, answers: seen?.answers.get(label.oid) }));
}

/** The places in `index` of a table's own index, if all of that is in it. */
function partsOf(table: TableView, index: readonly IndexColumn[]): number[] | undefined {
  const parts = (table.row.object.index ?? []).map(({ name }) => index.findIndex((part) => part.name === name));
  return parts.length === 0 || parts.includes(-1) ? undefined : parts;
}

/** The columns of `table` that could name the rows of a table with this index. */
function namingColumns(view: ModuleView, table: TableView, index: readonly IndexColumn[]): Label[] {
  const parts = partsOf(table, index);
  if (!parts) return [];
  const columns = table.columns
    .map(({ object }) => object)
    .filter((object) => {
      const { kind } = judgeKind(view.typeOf({ name: object.name }), undefined);
      const isIndex = index.some(({ name }) => name === object.name);
      return kind === 'text' && object.oid && isPollable(object) && !isIndex;
    });
  return namingRows(table, columns).map(({ name, oid }) => ({
    name,
    module: view.name,
    oid: oid ?? '',
    parts,
    answers: undefined,
  }));
}
