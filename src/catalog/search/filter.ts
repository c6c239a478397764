import { findVendor } from '../format';
import type { Catalog } from '../read/catalog';
import { type Filter, type Query, passes } from './query';

/** A query's vendor, module and kind, in the terms of one catalog. */
export async function filterFor(catalog: Catalog, { vendor, module, kind }: Query): Promise<Filter> {
  let spans = vendor ? (findVendor((await catalog.overview()).vendors, vendor)?.spans ?? []) : undefined;
  if (module) {
    const entry = (await catalog.revisions(module)).find(({ ordinal }) =>
      passes({ spans, kind: undefined }, { ordinal, kind: 'module' }),
    );
    spans = entry ? [[entry.ordinal, entry.ordinal + 1]] : [];
  }
  return { spans, kind };
}
