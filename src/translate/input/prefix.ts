/**
 * Takes off what a container's log, a journal or grep has put before each line.
 *
 * A prefix is learnt from a line that can be read only from some point on. In
 * `web-1 | IF-MIB::ifMtu.2 = INTEGER: 1500` it is `web-1 | `. It is then taken off every line that starts
 * so, whatever its numbers are, which uncovers headings and the later lines of a value too.
 */
import { getOrAdd } from '../../model/arrays';
import { escapeRegExp } from '../../model/text';
import type { Bytes } from '../octets';
import { type Line, marginOf } from './lines';
import { holdsOid } from './names';

const MAX_LENGTH = 240;
/** These bound the time that an input with no prefixes takes. */
const MAX_TRIES = 3000;
const MAX_PREFIXES = 500;

/** Where a prefix may end: after one space, a tab, or a mark. */
const END = /[ \t|\]]|(?<!:):(?!:)/g;
/** One that ends in a time, a bar, a bracket or a file's name is believed on a single line. */
const TYPICAL = /(?:\d:\d\d:\d\d[\d.,:+Z-]* |\]:? |^[\w.-]+ +\| |^[^\s:]+(?::\d+)?:)$/;
/** After these, what follows is surely a line of its own. */
const CONTAINER_OR_FILE = /^[\w.-]+ +\| $|^[^\s:]*[./][^\s:]*(?::\d+)?:$/;
const TIME = /(?:\d{4}-\d\d-\d\d[T ]|[A-Z][a-z]{2} +\d\d? )\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?/;
const DATE_WORD = /\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)\b/g;

/** Whether a text surely starts what a reader knows. `isWhole` says that it is not the end of a sentence. */
export type Recognise = (text: Bytes, isWhole: boolean) => boolean;

interface Group {
  count: number;
  patterns: Set<string>;
  /** Each of its prefixes is a container's or a file's name. */
  isSure: boolean;
}

/** The same array if its lines have no prefix. */
export function withoutPrefixes(lines: Line[], recognise: Recognise): Line[] {
  const patterns = learn(lines, recognise);
  if (patterns.length === 0) return lines;
  // The longest first, as one may start another.
  const any = new RegExp(`^(?:${patterns.toSorted((a, b) => b.length - a.length).join('|')})`);
  return lines.map((line) => {
    const prefix = any.exec(line.text)?.[0];
    if (!prefix) return line;
    const source = prefix.replace(TIME, '').replace(/(?<![\w.]|[a-z]-)\d+|(?<=-)\d+(?=-$)|[\s:-]/g, '');
    return { number: line.number, text: line.text.slice(prefix.length), source, time: TIME.exec(prefix)?.[0] };
  });
}

function learn(lines: Line[], recognise: Recognise): string[] {
  /** By their marks alone, so that the names of several files count together. */
  const alike = new Map<string, Group>();
  const seen = new Set<string>();
  let tries = 0;
  let last = '';
  let hasBareLines = false;
  for (const { text } of lines) {
    if (last && text.startsWith(last)) continue;
    const isNumeric = /^\.?(?:1|iso)\.\d[\d.]*(?: = |\|)/.test(text);
    if (!isNumeric && !holdsOid(text)) continue;
    if (isNumeric || recognise(text, true)) {
      hasBareLines = true;
      continue;
    }
    const prefix = tries < MAX_TRIES && seen.size < MAX_PREFIXES ? prefixOf(text, recognise) : undefined;
    if (!prefix) {
      tries++;
      continue;
    }
    const pattern = patternOf(prefix);
    // Words alone may be the start of a sentence, so those must be the same.
    const marks = /[\w,] $/.test(prefix) ? pattern : prefix.replace(/[\w./-]+/g, 'x').replace(/ +/g, ' ');
    const group = getOrAdd(alike, marks, (): Group => ({ count: 0, patterns: new Set(), isSure: true }));
    seen.add(pattern);
    group.patterns.add(pattern);
    group.count += TYPICAL.test(prefix) ? 2 : 1;
    group.isSure &&= CONTAINER_OR_FILE.test(prefix);
    if (group.count > 1) last = prefix;
  }
  // Among lines with no prefix, what stands before a variable is more likely the end of the value above it.
  return [...alike.values()]
    .filter(({ count, isSure }) => count > 1 && (isSure || !hasBareLines))
    .flatMap(({ patterns }) => Array.from(patterns));
}

function prefixOf(text: Bytes, recognise: Recognise): Bytes | undefined {
  const margin = marginOf(text).length;
  // A comment mark is not a prefix to remove: its lines stay comments.
  if (text[margin] === '#') return undefined;
  for (const { index } of text.slice(0, MAX_LENGTH).matchAll(END)) {
    if (index < margin || (text[index + 1] === ' ' && text[index] !== ' ')) continue;
    const prefix = text.slice(0, index + 1);
    if (holdsOid(prefix)) return undefined;
    if (isClosed(prefix) && recognise(text.slice(index + 1), CONTAINER_OR_FILE.test(prefix))) return prefix;
  }
  return undefined;
}

/** After an open quote or bracket, the line's end is no part of the value either. */
function isClosed(prefix: Bytes): boolean {
  const count = (mark: string): number => prefix.split(mark).length - 1;
  const isPaired = ['()', '[]', '{}'].every(([open, close]) => count(open) === count(close));
  return isPaired && count('"') % 2 === 0 && count("'") % 2 === 0;
}

function patternOf(prefix: Bytes): string {
  return (
    escapeRegExp(prefix)
      .replace(/^ *(?=\d)|(?<=\S) +(?=\S)/g, ' *')
      .replace(/\d+/g, String.raw`\d+`)
      .replace(DATE_WORD, '[A-Z][a-z]{2}')
      // grep writes the lines around a match with dashes.
      .replace(/:(\\d\+):$/, '[:-]$1[:-]')
      .replace(/^ \*\\d\+:$/, String.raw`\d+[:-]`)
      // An empty line may have lost the last space.
      .replace(/ $/, String.raw`(?: |(?=\r?$))`)
  );
}
