/** Puts modules' items on pages of about the same size. */
import { PAGE_PLACES, PAGE_TEXT, type PageItem, type PagePlace, encodePage, pagePath } from '../pages';
import type { Sink } from './sink';

/** Larger pages make fewer files, but a search downloads one for nearly each result. */
const PAGE_CHARACTERS = 40_000;

/** For a run of modules with consecutive ordinals. */
export class PageWriter {
  private shared: { firstOrdinal: number; modules: PageItem[][]; size: number } | undefined;

  constructor(private readonly sink: Sink) {}

  async add(ordinal: number, items: PageItem[]): Promise<PagePlace> {
    let size = 0;
    for (const { line, description } of items) size += line.length + Math.min(description.length, PAGE_TEXT);
    if ((this.shared?.size ?? 0) + size > PAGE_CHARACTERS) await this.flush();
    if (size > PAGE_CHARACTERS) return this.writeOwnPages(ordinal, items, Math.round(size / PAGE_CHARACTERS));
    this.shared ??= { firstOrdinal: ordinal, modules: [], size: 0 };
    this.shared.modules.push(items);
    this.shared.size += size;
    return this.shared.firstOrdinal - ordinal;
  }

  async flush(): Promise<void> {
    if (this.shared) await this.sink.index(pagePath(this.shared.firstOrdinal, 0), encodePage(this.shared.modules));
    this.shared = undefined;
  }

  private async writeOwnPages(ordinal: number, items: PageItem[], pages: number): Promise<PagePlace> {
    const perPage = Math.ceil(items.length / pages);
    for (let first = 0; first < items.length; first += perPage)
      await this.sink.index(pagePath(ordinal, first / perPage), encodePage([items.slice(first, first + perPage)]));
    return perPage;
  }
}

/** A patched catalog has `ordinals` that no module has any more. Nothing leads to those. */
export function writePagePlaces(
  sink: Sink,
  modules: readonly { entry: { ordinal: number }; pagePlace: PagePlace }[],
  ordinals: number,
): Promise<void> {
  const places = Array.from({ length: ordinals }, () => 0);
  for (const { entry, pagePlace } of modules) places[entry.ordinal] = pagePlace;
  return sink.index(PAGE_PLACES, JSON.stringify(places));
}
