/**
 * An input's items → objects, instances and values. Start here to follow a walk through the code:
 * `input/` cuts it into items, the dictionary finds their objects, `parsePrinted` undoes what the tool
 * has formatted, and `interpret` formats each value with the help of those beside it.
 */
import type { Atlas } from '../catalog/read/atlas';
import { parseOid } from '../model/oid';
import type { Typed } from '../model/resolved-module';
import { isBinary } from '../model/string-kinds';
import { Dictionary, type Named } from './dictionary';
import { type Entry, type Item, MISFIT, type Printed } from './input/items';
import { type Line, trim, trimEnd } from './input/lines';
import { readInput, strayLine } from './input/read-input';
import { doubtOnJoined, splitTail } from './input/text-tail';
import { interpret } from './interpret';
import { nameUnread } from './name-unread';
import { readable } from './octets';
import { hasOwnQuotes, holdsText, parsePrinted } from './parse-printed';
import { type ResolvedObject, hasInstances } from './resolved-object';
import { ToolSigns } from './tool-signs';
import { TrapList } from './trap-list';
import { type Walk, isReading, readingOf } from './walk';
import { SYS_DESCR } from './well-known';

/** Already plain: no leading zeros, and no arc that could be out of range. */
const PLAIN_OID = /^\.?([012](?:\.(?:0|[1-9]\d{0,8})){1,127})$/;
const UNTYPED: Typed = { types: [] };

/** A value that waits until the whole input has shown how its tool prints. */
interface Pending {
  entry: Entry;
  /** Its place among the walk's lines. */
  at: number;
  /** The object as the tool knew it. */
  printedAs: ResolvedObject | undefined;
}

/** A whole input, in any of the formats. */
export function walkFrom(bytes: Uint8Array, atlas: Atlas): Promise<Walk> {
  return readWalk(readInput(bytes), new Dictionary(atlas));
}

export async function readWalk(items: Iterable<Item>, dictionary: Dictionary): Promise<Walk> {
  const builder = new WalkBuilder(dictionary);
  for (const item of items) {
    if (item.kind !== 'entry') {
      builder.addOther(item);
      continue;
    }
    const plain = PLAIN_OID.exec(item.name)?.[1] ?? parseOid(item.name);
    const named = plain ? { oid: plain } : await dictionary.toOid(item.name);
    if (named.oid && !dictionary.known(named.oid)) await dictionary.lookUp(named.oid);
    builder.addEntry(item, named);
  }
  const walk = builder.finish();
  await nameUnread(walk, dictionary);
  await interpret(walk, dictionary);
  return walk;
}

class WalkBuilder {
  private readonly traps = new TrapList();
  private readonly walk: Walk = { lines: [], traps: this.traps.all, notes: 0 };
  private readonly signs = new ToolSigns();
  private readonly pending: Pending[] = [];
  /** The last value, if it is text that further lines may continue. */
  private openText: Printed | undefined;
  private source: Entry['source'];

  constructor(private readonly dictionary: Dictionary) {}

  addOther(item: Exclude<Item, Entry>): void {
    this.openText = undefined;
    if (item.kind === 'unreadable') return this.refuse(item, item.reason);
    if (item.kind === 'heading') return this.traps.start(item);
    this.walk.notes++;
    if (item.endsTrap) this.traps.end();
  }

  addEntry(entry: Entry, { oid, resolved: named, note, problem = '' }: Named): void {
    const meaning = oid === undefined ? undefined : this.dictionary.known(oid);
    const isInstance = meaning?.resolved && hasInstances(meaning.resolved) && meaning.resolved.oid !== oid;
    if (entry.source !== this.source) this.openText = undefined;
    this.source = entry.source;
    if (entry.doubtful && this.openText && !isInstance && !(named && /\.\d+\.\d/.test(entry.name))) {
      return this.continueText(this.openText, [{ number: entry.line, text: entry.text }, ...(entry.tail ?? [])]);
    }
    this.openText = undefined;
    if (!oid || !meaning) {
      this.refuse(entry, problem);
      return this.addStray(entry.tail);
    }
    // Several modules may define one OID. `printedAs` is the definition that the input names, which tells how the
    // tool printed the value. A value is shown by the preferred definition of that name, and a bare name by its own.
    const printedAs = named && named.oid === meaning.resolved?.oid ? named : meaning.resolved;
    const resolved =
      entry.value && printedAs?.object.name === meaning.resolved?.object.name ? meaning.resolved : printedAs;
    const { value } = entry;
    const reading = readingOf(entry.line, oid, meaning, resolved);
    reading.raw = value?.form === 'printed' ? undefined : value;
    reading.note = note;
    this.traps.add(reading, value !== undefined);
    this.signs.observe(entry, printedAs, named);
    if (value?.form === 'printed') this.pending.push({ entry, at: this.walk.lines.length, printedAs });
    this.walk.lines.push(reading);
    const typed = printedAs ?? UNTYPED;
    if (value?.form !== 'printed' || !entry.tail || !holdsText(value, typed) || isBinary(typed))
      return this.addStray(entry.tail);
    if (value.quoted && !hasOwnQuotes(value, typed, this.signs.toolOf(printedAs))) return this.addStray(entry.tail);
    this.continueText(value, entry.tail);
  }

  finish(): Walk {
    for (const { entry, at, printedAs } of this.pending) {
      const reading = this.walk.lines[at];
      if (!isReading(reading) || entry.value?.form !== 'printed') continue;
      // Blank lines before the next entry are no part of a text.
      if (entry.value.text.includes('\n')) entry.value.text = trimEnd(entry.value.text);
      reading.raw = parsePrinted(entry.value, printedAs ?? UNTYPED, this.signs.toolOf(printedAs));
      if (!reading.raw) this.walk.lines[at] = { line: entry.line, text: readable(entry.text), reason: MISFIT };
      else if (entry.tail && !entry.value.quoted && entry.value.text.includes('\n'))
        reading.raw.problem ??= doubtOnJoined(
          entry.value.text,
          reading.oid === SYS_DESCR && entry.source === undefined,
        );
    }
    for (const line of this.walk.lines) if (isReading(line)) line.trap?.variables.push(line);
    return this.walk;
  }

  private continueText(value: Printed, tail: Line[]): void {
    const [lines, rest] = splitTail(tail);
    const more = lines.map(({ text }) => `\n${text}`).join('');
    if (trimEnd(more)) value.quoted = false;
    value.text += more;
    this.openText = value;
    this.addStray(rest);
  }

  private refuse({ line, text }: Pick<Entry, 'line' | 'text'>, reason: string): void {
    this.walk.lines.push({ line, text: readable(trimEnd(text)), reason });
  }

  private addStray(lines: Line[] = []): void {
    for (const line of lines) if (trim(line.text)) this.addOther(strayLine(line));
  }
}
