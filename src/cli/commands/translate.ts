import { Dictionary } from '../../translate/dictionary';
import { mention } from '../../translate/input/items';
import { readInput } from '../../translate/input/read-input';
import { encodeText } from '../../translate/octets';
import { readWalk } from '../../translate/read-walk';
import { type Unreadable, isReading } from '../../translate/walk';
import { openAtlas } from '../cache/open-atlas';
import { readWalkFile, reportUnreadable } from '../input/walk-file';
import { waysToAddMibs } from '../printing/next-steps';
import { printWalks } from '../printing/print-walk';
import { UsageError, say } from '../printing/terminal';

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
  const bytes = file === undefined ? new Uint8Array() : await readWalkFile(file);
  const { atlas, hasCollection } = await openAtlas({ mibs, system });
  const dictionary = new Dictionary(atlas);

  const asked = await readWalk(
    words.map((word, at) => mention({ number: at + 1, text: encodeText(word) }, encodeText(word.trim()))),
    dictionary,
  );
  const walked = await readWalk(readInput(bytes), dictionary);
  const refused = asked.lines.filter((line): line is Unreadable => !isReading(line));
  for (const { text, reason } of refused) say(`${text}: ${reason}`);
  if (refused.some(({ text }) => /^[a-z]/i.test(text)))
    say(`Add the MIB that defines it ${waysToAddMibs(hasCollection)}.`);
  reportUnreadable(walked, file ?? '');
  if (refused.length > 0 || (walked.lines.length > 0 && !walked.lines.some(isReading))) process.exitCode = 1;

  await printWalks([asked, walked], { atlas, hasCollection }, json);
}
