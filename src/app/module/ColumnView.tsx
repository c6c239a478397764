import { Download } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Referrer } from '../../catalog/format';
import type { ModuleView } from '../../catalog/read/module-view';
import { fileNameFor } from '../../export/formats';
import { instancePattern } from '../../model/index-encoding';
import { type IndexPart, type MibObject, isCurrent } from '../../model/module';
import { lastArc } from '../../model/oid';
import type { TableView } from '../../model/resolved-module';
import { atlas } from '../data/atlas';
import { sharedWorker } from '../data/worker-client';
import { ReferrerList } from '../object/Referrers';
import { ActionButton } from '../ui/ActionButton';
import { DataTable } from '../ui/DataTable';
import { Facts } from '../ui/Facts';
import { matcher } from '../ui/Filter';
import { InlineList } from '../ui/InlineList';
import { Tag } from '../ui/Tag';
import type { Column } from '../ui/column';
import { Breakable, ReferenceLink } from '../ui/names';
import { saveFile } from '../ui/save-file';
import { ObjectName, type ObjectRow, objectColumns, rowOf, searchText } from './object-columns';

interface ColumnRow extends ObjectRow {
  /** Undefined for an index that is a column of another table. */
  number?: number;
  index?: IndexPart;
}

interface Props {
  view: ModuleView;
  table: TableView;
  /** Rows of other modules that augment rows of this one. */
  augmenters: readonly Referrer[] | undefined;
  filter?: string;
  /** The column whose page this is. */
  current?: MibObject;
}

function rowsOf(view: ModuleView, { row, columns }: TableView): ColumnRow[] {
  const index = row.object.index ?? [];
  const isPart = (part: IndexPart, object: MibObject): boolean => view.object(part) === object;
  const outside = index.filter((part) => !columns.some(({ object }) => isPart(part, object)));
  return [
    ...outside.map((part) => ({ ...rowOf(view, part), index: part })),
    ...columns.map(({ object }) => ({
      object,
      number: Number(lastArc(object.oid ?? object.unresolved?.arcs ?? '')),
      index: index.find((part) => isPart(part, object)),
    })),
  ];
}

function creation(view: ModuleView, { row, columns }: TableView): ReactNode {
  const writable = columns.filter(({ object }) => object.access === 'read-create' || object.access === 'read-write');
  const control = writable.find(
    ({ object }) => object.syntax && view.typeChain(object.syntax).some(({ name }) => /^(Row|Entry)Status$/.test(name)),
  );
  if (control) {
    return (
      <>
        Can be created, through <ReferenceLink view={view} reference={{ name: control.object.name }} />
      </>
    );
  }
  if (row.object.augments) return 'Come and go with those that they augment';
  if (writable.some(({ object }) => object.access === 'read-create')) return 'Can be created';
  // SMIv1 has no read-create.
  return writable.length > 0 && view.module.language === 'SMIv1'
    ? 'Can be changed; SMIv1 does not say whether created'
    : 'Cannot be created';
}

export function TableDownload({ view, table }: Pick<Props, 'view' | 'table'>): ReactNode {
  const { name } = (table.table ?? table.row).object;
  const download = async (): Promise<void> => {
    const objects = await Promise.all(
      rowsOf(view, table).map(async ({ object, reference }): Promise<[MibObject, string][]> => {
        const module = reference?.module ?? view.name;
        // This module has only the first sentence of another's object.
        const whole =
          object && module !== view.name
            ? (await atlas.open(module, view.revOf(module)))?.node(object.name)?.object
            : object;
        return whole ? [[whole, module]] : [];
      }),
    );
    const csv = await sharedWorker().use('downloads', (downloads) => downloads.objects(objects.flat()));
    saveFile(fileNameFor(name, 'csv'), csv, 'text/csv');
  };
  return (
    <ActionButton action={download} aria-label={`Download ${name} as CSV`}>
      <Download aria-hidden /> CSV
    </ActionButton>
  );
}

/** A table's index, and then each of its columns. */
export function ColumnView({ view, table, augmenters = [], filter = '', current }: Props): ReactNode {
  const row = table.row.object;
  const rows = useMemo(() => {
    const matches = matcher(filter);
    return rowsOf(view, table).filter(
      ({ object }) => !filter || (object && matches(searchText({ object }).toLowerCase())),
    );
  }, [view, table, filter]);
  const columns = useMemo((): Column<ColumnRow>[] => {
    const { name, type, access, info, summary } = objectColumns(view);
    const cell = (each: ColumnRow): ReactNode => (
      <ObjectName view={view} row={each}>
        {each.index && <Tag tone="accent">{each.index.implied ? 'implied index' : 'index'}</Tag>}
      </ObjectName>
    );
    return [
      {
        header: 'No.',
        width: '3.2rem',
        className: 'number arc',
        sort: ({ number }) => number ?? 0,
        cell: ({ number }) => number,
      },
      { ...name, width: '26%', cell },
      { ...type, width: '14%' },
      access,
      current ? summary : info,
    ];
  }, [view, current]);
  const augmenting = [
    ...view.referrersOf(row.name),
    ...augmenters.filter(({ subject }) => subject === row.name),
  ].filter(({ relation }) => relation === 'augments');
  const rowClass = ({ object }: ColumnRow): string | undefined =>
    object && object === current ? 'current' : isCurrent(object?.status) ? undefined : 'retired';
  return (
    <>
      <Facts
        facts={{
          Index: row.index && (
            <InlineList items={row.index}>{(part) => <ReferenceLink view={view} reference={part} />}</InlineList>
          ),
          Augments: row.augments && <ReferenceLink view={view} reference={row.augments} />,
          'Augmented by': augmenting.length > 0 && <ReferrerList view={view} referrers={augmenting} />,
          Rows: creation(view, table),
          Instance: row.oid && row.index && (
            <span className="oid">
              <Breakable text={row.oid} />
              .&lt;column&gt;.
              <Breakable text={instancePattern(view.indexOf(row))} />
            </span>
          ),
        }}
      />
      <DataTable
        label={`Columns of ${(table.table ?? table.row).object.name}`}
        className="numbered"
        columns={columns}
        rows={rows}
        rowClass={rowClass}
        empty="It has no columns."
      />
    </>
  );
}
