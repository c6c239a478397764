/** Recognises, in a walk, an object whose text is a number: "53", "3.3504" or "53 C". */
import { numberIn } from '../measure/amount';
import { unitsIn } from '../measure/units';
import { wordsOf } from '../model/naming-columns';
import { escapeRegExp } from '../model/text';
import { nameIn } from '../translate/naming-column';
import type { ResolvedObject } from '../translate/resolved-object';
import type { Answers, NumberText } from './plan';

/** These are in the syntax that JavaScript, Go and PCRE share. */
const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,2})?`;
const PADDING = String.raw`[\s\x00]*`;
/** What may follow a unit, and change: "3.3 V normal". */
const REMARK = String.raw`(?:[^A-Za-z\d].*)?`;
const LEADING_NUMBER = new RegExp(`^${NUMBER} ?`);
/** Digits that identify something are not an amount. These are the last words of such objects' names. */
const NOT_AMOUNTS = new Set(
  `addr address alias asset build code contact date day desc descr description esn firmware fw iccid id ident identifier
   imei imsi index label location message model msg name no oid part phone pin plmn port rev revision serial slot sn tag type
   ver vers version week year`.split(/\s+/),
);

/** Whether an object's name rules out that its text is an amount. */
export function namesNoAmount(name: string): boolean {
  const words = wordsOf(name).filter((word) => !/^(?:str|string|text|num|number)$/.test(word));
  return NOT_AMOUNTS.has(words.at(-1) ?? '');
}

/** Undefined unless every row that has a value has a number. */
export function numberTextOf({ object }: ResolvedObject, answers: Answers | undefined): NumberText | undefined {
  if (namesNoAmount(object.name)) return undefined;
  const values = [...(answers?.values() ?? [])];
  const written = new Set(values.flatMap((value) => nameIn(value) ?? []).map(unitAfterNumber));
  if (written.size === 0 || written.has(undefined)) return undefined;
  const units = [...written].flatMap((unit) => unit || []).toSorted();
  // A device that writes 900 MB and then 1.2 GB would put both into one series.
  const sizes = units.flatMap((unit) => unitsIn(unit).slice(0, 1));
  if (sizes.some((a) => sizes.some((b) => a.unit === b.unit && a.factor !== b.factor))) return undefined;
  // The pattern has the units, so that a value in any other is dropped and not misread.
  const escaped = units.map((unit) => escapeRegExp(unit).replace(/[^!-~]+/g, String.raw`\W+`));
  const endings = [units.length > 0 && String.raw`\s*(?:${escaped.join('|')})${REMARK}`, written.has('') && PADDING];
  return {
    pattern: `^${PADDING}(${NUMBER})(?:${endings.filter(Boolean).join('|')})$`,
    units,
    isPlainAscii: values.every((value) => value.form !== 'octets' || /^[\s -~]*$/.test(value.bytes)),
  };
}

/** As it is written, and empty for a bare number. Undefined if the text is no amount. */
function unitAfterNumber(text: string): string | undefined {
  // Leading zeros, and more digits than a float holds, belong to codes.
  if (!numberIn(text) || /^0\d+$|^\d{16}/.test(text)) return undefined;
  const rest = text.replace(LEADING_NUMBER, '');
  const [unit] = unitsIn(rest);
  return rest && (unit?.start === 0 ? rest.slice(0, unit.end) : undefined);
}
