import { uniqueBy } from '../../model/arrays';
import { type Enterprise, enterpriseNumberOf } from '../../model/enterprise';
import { ENTERPRISES, compareOids, pathOf } from '../../model/oid';
import type { ObjectNode } from '../../model/resolved-module';
import { compareText } from '../../model/text';
import { vendorKey } from '../../model/vendor';
import {
  type Manifest,
  type ModuleEntry,
  type ModuleFile,
  type ModuleSummary,
  type Overview,
  type Referrer,
  type Target,
  type Vendor,
  type VendorList,
  findVendor,
} from '../format';
import { mostPolled, preferPrivate } from '../most-polled';
import { childrenPrefix, oidKey } from '../rows';
import { POLLED_TEXT } from '../polled';
import { askEach } from './ask-each';
import { Catalog } from './catalog';
import { ModuleView } from './module-view';
import { type OidNode, compareTargets, mergeNodes, nodesIn } from './oid-nodes';
import { PromiseCache } from './promise-cache';
import { CatalogError, type Store, noneIfUnreachable } from './store';

/** The nodes down to this depth, such as `enterprises`, are seldom the deepest known ones, and are read only if so. */
const TRUNK_ARCS = 6;

export interface Location {
  /** The deepest named node on the way to the OID. */
  node: OidNode | undefined;
  /** The deepest node at all, or the empty string. Nothing is known below the arc after it. */
  reach: string;
}

/** All that the app asks about MIBs. It answers from the visitor's own catalog, if any, and the published one. */
export class Atlas {
  private readonly opened = new PromiseCache<Catalog[]>(1);
  private readonly views = new WeakMap<ModuleFile, ModuleView>();
  private generation = 0;

  constructor(
    private readonly published: Store,
    private readonly local: () => Promise<Store | undefined> = () => Promise.resolve(undefined),
  ) {}

  /** Forgets which releases are open, after the visitor's files have changed. */
  refresh(): void {
    this.generation++;
  }

  /** Runs `work`, and once more if a file was gone: a newer release may have replaced it, or the cache mended it. */
  async withCatalogs<Result>(work: (catalogs: Catalog[]) => Promise<Result>): Promise<Result> {
    const catalogs = await this.catalogs();
    try {
      return await work(catalogs);
    } catch (error) {
      if (!(error instanceof CatalogError && error.gone)) throw error;
      await this.areReplaced(catalogs);
      return work(await this.catalogs());
    }
  }

  /** Whether there is a newer release of any of these, which is then used from here on. */
  private async areReplaced(catalogs: Catalog[]): Promise<boolean> {
    if (catalogs !== (await this.catalogs())) return true;
    const latest = await Promise.all(
      [this.local(), this.published].map(async (store) => (await (await store)?.manifest())?.release),
    );
    const replaced = latest.filter(Boolean).join() !== catalogs.map(({ manifest }) => manifest.release).join();
    if (replaced && catalogs === (await this.catalogs())) this.refresh();
    return replaced;
  }

  private catalogs(): Promise<Catalog[]> {
    return this.opened.get(String(this.generation), async () => {
      const open = async (store: Store, local?: true): Promise<Catalog> =>
        new Catalog(store, await store.manifest(), local);
      const catalogs = await Promise.all([
        this.local().then((store) => store && open(store, true)),
        open(this.published),
      ]);
      return catalogs.filter((catalog) => catalog !== undefined);
    });
  }

  private each<Item>(work: (catalog: Catalog) => Promise<Item[]>): Promise<Item[]> {
    return this.withCatalogs(async (catalogs) => (await askEach(catalogs, work)).items);
  }

  async manifest(): Promise<Manifest> {
    const catalogs = await this.catalogs();
    return catalogs[catalogs.length - 1].manifest;
  }

  /** The text of `polled.tsv`, as the published catalog has it. */
  polledText(): Promise<string> {
    return this.withCatalogs((catalogs) => catalogs[catalogs.length - 1].text(POLLED_TEXT));
  }

  async overview(): Promise<Overview> {
    const parts = await this.each(async (catalog) => [{ ...(await catalog.overview()), local: catalog.local }]);
    const vendors = mergeVendors(parts.toReversed().flatMap((part) => part.vendors));
    const featured = parts.flatMap((part) =>
      part.featured.map((summary) => ({ ...summary, rev: part.local ? undefined : summary.rev, local: part.local })),
    );
    return {
      modules: parts.reduce((sum, part) => sum + part.modules, 0),
      objects: parts.reduce((sum, part) => sum + part.objects, 0),
      vendors,
      featured: uniqueBy(featured, ({ name }) => name),
      lackingStandard: parts[0].lackingStandard.filter((name) =>
        parts.every((part) => part.lackingStandard.includes(name)),
      ),
    };
  }

  async vendorList(vendor: string): Promise<VendorList> {
    const { folders = [], standard } = findVendor((await this.overview()).vendors, vendor) ?? {};
    const lists = await this.each((catalog) => Promise.all(folders.map((key) => catalog.vendorList(key))));
    const all = lists.flatMap((list) => list.modules);
    // The visitor's own module hides the published one of the same name.
    const own = new Set(all.filter(({ local }) => local).map(({ name }) => name));
    const modules = all.filter(({ name, local }) => local ?? !own.has(name));
    const polled = lists.flatMap((list) => list.mostPolled).filter(({ module, local }) => local ?? !own.has(module));
    return {
      modules: uniqueBy(modules, ({ name, rev }) => `${name} ${rev}`).toSorted((a, b) => compareText(a.name, b.name)),
      mostPolled: mostPolled(standard ? polled : preferPrivate(polled)),
    };
  }

  async vendorModules(vendor: string): Promise<ModuleSummary[]> {
    return (await this.vendorList(vendor)).modules;
  }

  /** The module at a revision, or at its default: the visitor's own, or else the newest. */
  open(name: string, rev?: string): Promise<ModuleView | undefined> {
    return this.withCatalogs(async (catalogs) => {
      const revisions = await revisionsIn(catalogs, name);
      const entry = rev
        ? (revisions.find(({ key }) => key === rev) ?? revisions.find(({ key }) => key.startsWith(`${rev}-`)))
        : revisions.at(0);
      // The cached index may be of an earlier release, from before the module was added.
      if (!entry) return (await this.areReplaced(catalogs).catch(() => false)) ? this.open(name, rev) : undefined;
      const file = await owner(catalogs, entry).module(entry);
      const view = this.views.get(file) ?? new ModuleView(file, entry, revisions);
      this.views.set(file, view);
      return view;
    });
  }

  async openTarget({ module, rev, name, local }: Target): Promise<{ view: ModuleView; node: ObjectNode } | undefined> {
    let view = await this.open(module, rev);
    // The default revision may be in the other catalog, and lack the name.
    if (view && !view.node(name))
      view = await this.open(module, view.entries.find((entry) => entry.local === local)?.key);
    const node = view?.node(name);
    return view && node && { view, node };
  }

  revisions(name: string): Promise<ModuleEntry[]> {
    return this.withCatalogs((catalogs) => revisionsIn(catalogs, name));
  }

  source(entry: ModuleEntry): Promise<Uint8Array> {
    return this.withCatalogs(async (catalogs) => {
      const catalog = owner(catalogs, entry);
      const current = (await catalog.revisions(entry.name)).find(({ key }) => key === entry.key);
      return catalog.store.read((current ?? entry).source);
    });
  }

  /** The children of an OID in numeric order; of the empty string, the roots. */
  async children(oid: string): Promise<OidNode[]> {
    const nodes = await this.each(async (catalog) =>
      nodesIn(catalog, await catalog.rowsFrom('oids', childrenPrefix(oid))),
    );
    const children = mergeNodes(nodes).toSorted((a, b) => compareOids(a.oid, b.oid));
    if (oid !== ENTERPRISES) return children;
    // The visitor's own catalog is written without the register.
    return Promise.all(
      children.map(async (node) => (node.owner ? node : { ...node, owner: (await this.ownerOf(node.oid))?.name })),
    );
  }

  /** Every node below an OID, at any depth and in no order. */
  async descendants(oid: string): Promise<OidNode[]> {
    const nodes = await this.each(async (catalog) => {
      const rows = await Promise.all(
        [childrenPrefix(oid), `${oid}.`].map((prefix) => catalog.rowsFrom('oids', prefix)),
      );
      return nodesIn(catalog, rows.flat());
    });
    return mergeNodes(nodes);
  }

  /** The enterprise that an OID is at or below. Undefined if the register lacks it, or cannot be reached. */
  async ownerOf(oid: string): Promise<Enterprise | undefined> {
    const number = enterpriseNumberOf(oid);
    if (number === undefined) return undefined;
    const rows = await this.each((catalog) => catalog.rows('enterprises', String(number))).catch(noneIfUnreachable);
    return rows.at(0);
  }

  async locate(oid: string): Promise<Location> {
    // From each catalog, the nodes on the way up to the first that has a name.
    const found = await this.each(async (catalog) => {
      const path = pathOf(oid);
      void catalog.prefetch('oids', path.slice(TRUNK_ARCS).map(oidKey));
      const nodes: OidNode[] = [];
      for (const prefix of path.toReversed()) {
        nodes.push(...nodesIn(catalog, await catalog.rows('oids', oidKey(prefix))));
        if (nodes.some(({ definitions }) => definitions.length > 0)) break;
      }
      return nodes;
    });
    const nodes = mergeNodes(found).toSorted((a, b) => b.oid.length - a.oid.length);
    const named = nodes.find(({ definitions, strays }) => definitions.length > 0 || strays);
    const node = named?.definitions.length === 0 ? (await this.locate(ENTERPRISES)).node : named;
    return { node, reach: nodes.at(0)?.oid ?? '' };
  }

  /** All that has this name in any letter case, the best first. */
  async named(name: string): Promise<Target[]> {
    const targets = await this.each(async (catalog) => {
      const tables = await Promise.all([
        catalog.rows('standardNames', name.toLowerCase()),
        catalog.rows('names', name.toLowerCase()),
      ]);
      return tables.flat().map((target) => catalog.withOrigin(target));
    });
    return targets.toSorted((a, b) => Number(b.name === name) - Number(a.name === name) || compareTargets(a, b));
  }

  /** What other modules say of `MODULE::name`; who imports `MODULE`; what augments the rows of `MODULE+`. */
  async referrers(key: string): Promise<Referrer[]> {
    const referrers = await this.each(async (catalog) =>
      (await catalog.rows('references', key)).map(({ referrer }) => ({ ...referrer, rev: catalog.rev(referrer.rev) })),
    );
    return uniqueBy(referrers, ({ relation, module, name }) => `${relation} ${module} ${name}`);
  }
}

/** Vendors of several catalogs are one if they have a folder or a name in common. The first gives the key. */
function mergeVendors(all: Vendor[]): Vendor[] {
  const merged: Vendor[] = [];
  for (const vendor of all) {
    const at = merged.findIndex(
      ({ name, folders }) => name === vendor.name || vendor.folders.some((key) => folders.includes(key)),
    );
    if (at < 0) merged.push(vendor);
    else
      merged[at] = {
        ...merged[at],
        folders: [...new Set([...merged[at].folders, ...vendor.folders])],
        modules: merged[at].modules + vendor.modules,
      };
  }
  return merged.toSorted((a, b) => compareText(vendorKey(a.name), vendorKey(b.name)));
}

async function revisionsIn(catalogs: Catalog[], name: string): Promise<ModuleEntry[]> {
  const { items: entries } = await askEach(catalogs, (catalog) => catalog.revisions(name));
  // MIB text from any catalog comes before an OID list.
  return entries.toSorted((a, b) => Number(a.oidList ?? false) - Number(b.oidList ?? false));
}

function owner(catalogs: Catalog[], entry: ModuleEntry): Catalog {
  const catalog = catalogs.find(({ local }) => local === entry.local);
  if (!catalog) throw new CatalogError(`${entry.name} is no longer among your MIBs.`);
  return catalog;
}
