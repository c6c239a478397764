/** A walk as `translate` prints it: a line for each OID, under a heading for each trap. */
import { translationsJson } from '../../export/walk';
import { batches } from '../../model/arrays';
import { enterpriseOid } from '../../model/enterprise';
import { oneLine } from '../../model/text';
import { valueWithAmount } from '../../translate/shown-amount';
import { type Translation, toTranslation } from '../../translate/translation';
import { type Trap, type Walk, isReading } from '../../translate/walk';
import type { OpenedAtlas } from '../cache/open-atlas';
import { adviceOnUnknown } from './next-steps';
import { print, say } from './terminal';

/** Prints the walks, as one list with `json`, and then what to do about the OIDs that are not known. */
export async function printWalks(
  walks: readonly Walk[],
  { atlas, hasCollection }: OpenedAtlas,
  json: boolean | undefined,
): Promise<void> {
  const translated = walks.map(({ lines }) => lines.map(toTranslation));
  const all = translated.flat();
  if (json) for (const piece of translationsJson(all)) process.stdout.write(piece);
  else walks.forEach((walk, at) => printLines(walk, translated[at]));
  const { lackingStandard } = await atlas.overview();
  adviceOnUnknown(all, lackingStandard.length > 0, hasCollection).forEach(say);
}

function printLines({ lines, traps }: Walk, translations: readonly Translation[]): void {
  const printed: string[] = [];
  let headed = 0;
  // A trap may have no variables, and still gets its heading.
  const headUpTo = (number: number): void => {
    for (; headed < number; headed++) printed.push(...(printed.length > 0 ? [''] : []), ...headingOf(traps[headed]));
  };
  for (const [at, line] of lines.entries()) {
    if (!isReading(line)) continue;
    headUpTo(line.trap?.number ?? 0);
    printed.push(describe(translations[at], valueWithAmount(line)));
  }
  headUpTo(traps.length);
  for (const run of batches(printed, 1 << 16, ({ length }) => length)) print(run.join('\n'));
}

/** As comments, which a script that reads the lines of values can skip. */
function headingOf({ number, time, sender, oid, resolved, enterprise, note, problem }: Trap): string[] {
  const unknown = oid
    ? `${oid} (no known module has it${enterprise ? `; it is ${enterprise.name}'s` : ''})`
    : `unknown${problem ? ` (${problem})` : ''}`;
  const name = resolved ? `${resolved.module}::${resolved.object.name}` : unknown;
  const description = resolved?.object.description?.split('\n\n', 1)[0];
  return [
    `# Trap ${number}${time ? ` at ${time}` : ''}${sender ? ` from ${sender}` : ''}: ${name}${note ? ` (${note})` : ''}`,
    ...(description ? [`# ${oneLine(description)}`] : []),
  ];
}

/** `1.3.6.1.2.1.2.2.1.8.3 IF-MIB::ifOperStatus.3 [ifIndex 3] = up(1)` */
function describe(translation: Translation, value: string | undefined): string {
  const { oid, module, name, instance, index, note, problem, enterprise, unknown } = translation;
  // A module's name says whose an object is, so the owner is added only where no module does.
  const owner =
    enterprise &&
    (unknown || oid === enterpriseOid(enterprise.number)) &&
    `enterprise ${enterprise.number} is ${enterprise.name}`;
  const remarks = [owner, note, problem].filter(Boolean).join('; ');
  return [
    oid,
    name && `${module}::${name}${instance ? `.${instance}` : ''}`,
    index && `[${index.map((part) => `${part.name} ${part.value}`).join(', ')}]`,
    remarks && `(${remarks})`,
    value !== undefined && `= ${value.replaceAll('\n', '\n    ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}
