import type { ReactNode } from 'react';

/** A column of a `DataTable`. */
export interface Column<Row> {
  header: string;
  /** The start of `header`, to go on a small line of its own so that the column can be narrow. */
  prefix?: string;
  /** Beside the heading, outside its sort button. */
  extra?: ReactNode;
  cell(row: Row): ReactNode;
  /** What to sort by. Digits in it count as numbers, which is right for OIDs and addresses too. */
  sort?(row: Row): string | number | null | undefined;
  className?: string;
  width?: string;
  /** In print, where a wide table's rows wrap, its cells carry their heading. */
  labelled?: boolean;
}
