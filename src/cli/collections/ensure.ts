import { Failure } from '../terminal';
import { sourceFor } from './known';
import { type StoredCollection, listCollections, readCollection } from './store';

/** The collections that `--collection` names or gives the URL of. Those that are not there yet are downloaded. */
export async function ensureCollections(wanted: readonly string[] = []): Promise<StoredCollection[]> {
  const found = new Map<string, StoredCollection>();
  for (const each of wanted) {
    const collection =
      readCollection(each.toLowerCase()) ?? listCollections().find(({ url }) => url === each) ?? (await add(each));
    found.set(collection.name, collection);
  }
  return [...found.values()];
}

/** Downloads a collection, or downloads it again. Without a `name`, it never replaces one from another URL. */
export async function add(wanted: string, name?: string): Promise<StoredCollection> {
  const stored = listCollections();
  // A stored collection's name stands for its URL.
  const again = stored.find((each) => each.name === wanted.toLowerCase());
  const source = again ? sourceFor(again.url, name ?? again.name) : sourceFor(wanted, name);
  const clash = name === undefined && stored.find((each) => each.name === source.name && each.url !== source.url);
  if (clash)
    throw new Failure(
      `there is a collection ${clash.name} already, from ${clash.url}: use "collection add" with --name`,
    );
  return (await import('./add')).addCollection(source);
}
