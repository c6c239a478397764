/** A worker's entry. Each job's code is loaded when it is first asked for. */
import { expose, proxy } from 'comlink';
import { Atlas } from '../../catalog/read/atlas';
import { type Prefill, PrefilledStore } from '../../catalog/read/prefilled-store';
import { httpStore } from '../../catalog/read/store';
import type { Query, Results } from '../../catalog/search/query';
import { search } from '../../catalog/search/search';
import { localStore } from '../my-mibs/local-store';

const published = new PrefilledStore(httpStore(self.name));
const atlas = new Atlas(published, localStore);

const api = {
  refresh: (): void => atlas.refresh(),
  prefill: (prefill: Prefill): void => published.prefill(prefill),
  search: (query: Query): Promise<Results> => search(atlas, query),
  downloads: async () => proxy(new (await import('./downloads')).Downloads(atlas)),
  walkReader: async () => proxy(new (await import('./walk-reader')).WalkReader(atlas)),
  localMibStore: async () => proxy(new (await import('./local-mib-store')).LocalMibStore(new Atlas(published))),
  localCatalogWriter: async () => proxy(new (await import('./local-catalog-writer')).LocalCatalogWriter()),
};

export type WorkerApi = typeof api;

expose(api);
