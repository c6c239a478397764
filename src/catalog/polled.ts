/** What public monitoring profiles poll: `mibs/polled.tsv`, which mibs/README.md describes. It goes by OID. */
import { type MibObject, type Module, isPollable } from '../model/module';

export interface PolledObject {
  oid: string;
  /** How many profiles poll it. */
  profiles: number;
  /** From how many of the three projects those come. */
  projects: number;
  /** Words that are usual in those profiles' names, with spaces between them. */
  products: string;
  /** Words that are usual in their labels for the object. */
  labels: string;
}

export type PolledObjects = ReadonlyMap<string, PolledObject>;

/** The index has the file's text under this name, for compiling a visitor's own MIBs. */
export const POLLED_TEXT = 'polled';

export function parsePolled(text: string): PolledObjects {
  const rows = text.matchAll(/^([\d.]+)\t(\d+)\t(\d+)\t([^\t\n]*)\t([^\t\r\n]*)/gm);
  return byOid(
    Array.from(rows, ([, oid, profiles, projects, products, labels]) => ({
      oid,
      profiles: Number(profiles),
      projects: Number(projects),
      products,
      labels,
    })),
  );
}

export function byOid(objects: readonly PolledObject[]): PolledObjects {
  return new Map(objects.map((object) => [object.oid, object]));
}

/** Another module may have a mere node at a polled OID, which does not count. */
export function polledOf(object: Pick<MibObject, 'oid' | 'kind'>, polled: PolledObjects): PolledObject | undefined {
  const counts = isPollable(object) || object.kind === 'notification';
  return counts && object.oid ? polled.get(object.oid) : undefined;
}

export function polledIn({ objects }: Module, polled: PolledObjects): PolledObject[] {
  return [...new Set(objects.flatMap((object) => polledOf(object, polled) ?? []))];
}

export function wordsIn(words: string): string[] {
  return words.split(' ').filter(Boolean);
}

export const GREATEST_POPULARITY = 15;

/** From 1 for a single profile, rising with each doubling. That several projects agree says more than a few more profiles. */
export function popularityOf({ profiles, projects }: PolledObject): number {
  return Math.min(GREATEST_POPULARITY, Math.round(1 + 1.5 * Math.log2(profiles) + (projects - 1)));
}
