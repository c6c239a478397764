import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import { translationsJson } from '../../export/walk';
import { batches } from '../../model/collections';
import { enterpriseOid } from '../../model/enterprise';
import { MAX_WALK_BYTES } from '../../model/limits';
import { oneLine, plural, shorten } from '../../model/text';
import { decode } from '../../smi/decode';
import { Dictionary } from '../../translate/dictionary';
import { type Translation, WALK_TOO_LARGE, translateAll } from '../../translate/translate';
import { type WalkLine, walkLines } from '../../translate/walk-lines';
import { adviceOnUnknown, waysToAddMibs } from '../next-steps';
import { openAtlas } from '../open-atlas';
import { Failure, UsageError, print, reasonOf, say } from '../terminal';

export interface TranslateOptions {
  walk?: string;
  json?: boolean;
  mibs?: string[];
  system?: boolean;
}

export async function translate(words: string[], { walk, json, mibs = [], system }: TranslateOptions): Promise<void> {
  const file = walk ?? (words.length === 0 ? '-' : undefined);
  if (walk === undefined && words.length === 0 && process.stdin.isTTY)
    throw new UsageError('give OIDs or names, --walk FILE, or a walk on standard input');
  const label = file === '-' ? 'standard input' : (file ?? '');
  const text = file === undefined ? '' : await readAll(file === '-' ? process.stdin : createReadStream(file), label);
  if (file !== undefined && !text.trim()) throw new Failure(`${label}: it is empty`);
  const { atlas, hasCollection } = await openAtlas({ mibs, system });
  const dictionary = new Dictionary(atlas);

  const asked = await translateAll(
    words.map((name, at): WalkLine => ({ kind: 'entry', line: at + 1, text: name, name: name.trim() })),
    dictionary,
  );
  const walked = await translateAll(walkLines(text), dictionary);
  for (const { oid, text: word, problem } of asked) if (oid === null) say(`${word}: ${problem}`);
  if (asked.some(({ oid, text: word = '' }) => oid === null && /^[a-z]/i.test(word)))
    say(`Add the MIB that defines it ${waysToAddMibs(hasCollection)}.`);
  const unreadable = walked.filter(({ oid }) => oid === null);
  for (const { line, problem, text: source = '' } of unreadable)
    say(`${label}:${line}:1: warning unreadable-line: ${problem}: ${shorten(oneLine(source), 120)}`);
  if (unreadable.length > 0) say(`${plural(unreadable.length, 'line')} could not be read.`);
  if (asked.some(({ oid }) => oid === null) || (walked.length > 0 && unreadable.length === walked.length))
    process.exitCode = 1;

  const all = [...asked, ...walked];
  if (json) {
    for (const piece of translationsJson(all)) process.stdout.write(piece);
  } else {
    const lines = all.filter(({ oid }) => oid !== null).map(describe);
    for (const run of batches(lines, 1 << 16, ({ length }) => length)) print(run.join('\n'));
  }
  const { lackingStandard } = await atlas.overview();
  adviceOnUnknown(all, lackingStandard.length > 0, hasCollection).forEach(say);
}

async function readAll(stream: Readable, label: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > MAX_WALK_BYTES) throw new Error(WALK_TOO_LARGE);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new Failure(`${label}: ${reasonOf(error)}`);
  }
  return decode(Buffer.concat(chunks)).text;
}

/** `1.3.6.1.2.1.2.2.1.8.3 IF-MIB::ifOperStatus.3 [ifIndex 3] = up(1)` */
function describe({ oid, module, name, instance, index, value, problem, enterprise, unknown }: Translation): string {
  // A module's name says whose an object is, so the owner is added only where no module does.
  const owner =
    enterprise &&
    (unknown || oid === enterpriseOid(enterprise.number)) &&
    `enterprise ${enterprise.number} is ${enterprise.name}`;
  return [
    oid,
    name && `${module}::${name}${instance ? `.${instance}` : ''}`,
    index && `[${index.map((part) => `${part.name} ${part.value}`).join(', ')}]`,
    (owner || problem) && `(${[owner, problem].filter(Boolean).join('; ')})`,
    value !== undefined && `= ${value.replaceAll('\n', '\n    ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}
