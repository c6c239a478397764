/** Decides what a name or a URL on the command line means, and whether downloading it may replace what is stored. */
import { Failure } from '../printing/terminal';
import { type CollectionSource, KNOWN_COLLECTIONS, sourceFor } from './known';
import { collectionNames, problemOf, recordOf } from './store';

/** The names of the collections that `--collection` names or gives the URL of. Those that are not there are downloaded. */
export async function ensureCollections(wanted: readonly string[] = []): Promise<string[]> {
  const names = new Set<string>();
  for (const each of wanted) {
    const name = [each.toLowerCase(), ...collectionNames().filter((other) => urlOf(other) === each)].find(
      (candidate) => recordOf(candidate).state !== 'absent',
    );
    const problem = name && problemOf(name, recordOf(name));
    if (problem) throw new Failure(problem);
    names.add(name ?? (await add(each)));
  }
  return [...names];
}

/** Downloads a collection, or downloads it again, and returns its name. */
export async function add(wanted: string, name?: string): Promise<string> {
  const source = sourceOf(wanted, name);
  const isNamed = name !== undefined || source.name === wanted.toLowerCase();
  const check = (): void => checkReplaceable(source, isNamed);
  check();
  await (await import('./add')).addCollection(source, check);
  return source.name;
}

/** A stored collection's name stands for its URL. */
function sourceOf(wanted: string, name: string | undefined): CollectionSource {
  const stored = wanted.toLowerCase();
  const url = urlOf(stored);
  if (url) return sourceFor(url, name ?? stored);
  const problem = problemOf(stored, recordOf(stored));
  if (problem && !KNOWN_COLLECTIONS.some((known) => known.name === stored)) throw new Failure(problem);
  return sourceFor(wanted, name);
}

/** Only a user who has written the name means to replace what may be from another URL. A newer format is never replaced. */
function checkReplaceable({ name, url }: CollectionSource, isNamed: boolean): void {
  const record = recordOf(name);
  if (record.state === 'newer') throw new Failure(problemOf(name, record));
  if (record.state === 'absent' || isNamed || urlOf(name) === url) return;
  const stored = record.state === 'sound' ? `, from ${record.facts.url}` : ', which is damaged';
  throw new Failure(
    `there is a collection ${name} already${stored}: use "collection add" with --name, to replace it or to choose another name`,
  );
}

function urlOf(name: string): string | undefined {
  const record = recordOf(name);
  if (record.state === 'sound') return record.facts.url;
  return record.state === 'damaged' ? record.url : undefined;
}
