/** Private enterprise numbers: the arcs under `enterprises` that IANA assigns to organisations. */
import { ENTERPRISES, isBelow, suffixOf } from './oid';

export interface Enterprise {
  number: number;
  /** As IANA's register has it. */
  name: string;
}

/** Words at the end of a company's name that people leave out when they speak of it. */
const COMPANY_WORD =
  /^(a|ab|ag|and|as|bv|co|communications?|company|computers?|corp|corporation|electronics?|gmbh?|group|holdings?|inc|incorporated|industries|international|kg|limited|llc|ltd|ltda|networks?|nv|oy|plc|pte|pty|[a-z]|sa|sas|software|solutions|spa|srl|systems?|tech|technolog(y|ies)|telecom)$/i;

/** The enterprise number that an OID is at or below. */
export function enterpriseNumberOf(oid: string): number | undefined {
  return isBelow(oid, ENTERPRISES) ? parseInt(suffixOf(oid, ENTERPRISES), 10) : undefined;
}

export function enterpriseOid(number: number): string {
  return `${ENTERPRISES}.${number}`;
}

/** A company's name without its legal form and the like: `Fortinet, Inc.` is Fortinet, and `ciscoSystems` cisco. */
export function shortCompanyName(name: string): string {
  const words = [...name.replace(/(?<=.)\(.*/s, '').matchAll(/\p{Lu}[\p{Lu}\d]*(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu)];
  while (words.length > 1 && COMPANY_WORD.test(words[words.length - 1][0])) words.pop();
  const last = words.at(-1);
  return last ? name.slice(0, last.index + last[0].length) : name;
}
