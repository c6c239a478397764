import { vendorKey } from '../../model/vendor';
import type { Catalog } from '../read/catalog';
import type { Filter, Query } from './query';

/** A query's vendor, module and kind, in the terms of one catalog. */
export async function filterFor(catalog: Catalog, { vendor, module, kind }: Query): Promise<Filter> {
  let span: Filter['span'] = [0, Infinity];
  if (vendor) span = (await catalog.overview()).vendors.find(({ key }) => key === vendorKey(vendor))?.span ?? [0, 0];
  if (module) {
    const entry = (await catalog.revisions(module)).find(({ ordinal }) => ordinal >= span[0] && ordinal < span[1]);
    span = entry ? [entry.ordinal, entry.ordinal + 1] : [0, 0];
  }
  return { span, kind };
}
