/** What a device is, for the name of its config: "Synology DS918+". */
import { nameInWords } from '../health/sample';
import { groupBy } from '../model/arrays';
import { enterpriseNumberOf, shortCompanyName } from '../model/enterprise';
import { isPrivate } from '../model/oid';
import { SYSTEM, SYS_OBJECT_ID } from '../translate/well-known';
import type { Reading } from '../translate/walk';

/** UC Davis, Net-SNMP and Microsoft, whose agents many vendors' products run. */
const AGENT_MAKERS = new Set([2021, 8072, 311]);
/** entPhysicalModelName, and a printer's hrDeviceDescr. */
const ENTITY_MODEL = '1.3.6.1.2.1.47.1.1.1.1.13';
const FIRST_DEVICE = '1.3.6.1.2.1.25.3.2.1.3.1';
const PRINTER_MIB = '1.3.6.1.2.1.43.';
const MODEL = /\b(?:model(?: name)?|product name)$/;
const LONGEST_MODEL = 48;

/** Undefined if the walk says neither who made it nor what it is. */
export function productNameOf(readings: readonly Reading[]): string | undefined {
  const identity = readings.find(({ oid }) => oid === SYS_OBJECT_ID);
  const own = readings.filter(({ oid }) => isPrivate(oid) && !AGENT_MAKERS.has(enterpriseNumberOf(oid) ?? 0));
  const commonest = [...groupBy(own, ({ enterprise }) => enterprise?.number).values()]
    .toSorted((a, b) => b.length - a.length)
    .at(0);
  const isVendors = identity?.valueOwner !== undefined && !AGENT_MAKERS.has(identity.valueOwner.number);
  const maker = isVendors ? identity.valueOwner : commonest?.[0].enterprise;
  const vendor = maker && shortCompanyName(maker.name).replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

  const texts = (some: readonly Reading[]): string[] =>
    some.flatMap(({ raw, value = '' }) =>
      raw?.form === 'octets' && /\p{L}.*[\p{L}\d]/u.test(value) ? value.trim() : [],
    );
  const isPrinter = readings.some(({ oid }) => oid.startsWith(PRINTER_MIB));
  const byIdentity = isVendors ? /::([\w-]+)$/.exec(identity.value ?? '')?.[1] : undefined;
  const descriptions = texts(readings.filter(({ oid }) => oid === `${SYSTEM}.1.0`));
  const vendorWords = vendor?.toLowerCase().split(' ') ?? [];
  const namesVendor = (text: string): boolean => vendorWords.some((word) => text.toLowerCase().startsWith(word));
  const model = [
    ...texts(own.filter(({ resolved }) => resolved && !resolved.table && MODEL.test(nameInWords(resolved)))),
    ...texts(isPrinter ? readings.filter(({ oid }) => oid === FIRST_DEVICE) : []).map(
      (text) => text.split(/[;,]| v\d/)[0],
    ),
    ...texts(readings.filter(({ resolved }) => resolved?.oid === ENTITY_MODEL)).slice(0, 1),
    ...descriptions.map((text) => text.split(/[;,(]| v(?:ersion |\d)/i)[0].trim()).filter(namesVendor),
    // A sysObjectID with no digit in its name mostly stands for a whole range, or for a MIB.
    ...(byIdentity && /\d/.test(byIdentity) ? [byIdentity] : []),
    // With no vendor either, the system's first word is better than nothing: "Linux".
    ...(vendor ? [] : descriptions.map((text) => text.split(/[\s:,]/)[0])),
  ].find(({ length }) => length <= LONGEST_MODEL);
  return [model && namesVendor(model) ? '' : vendor, model].filter(Boolean).join(' ') || undefined;
}
