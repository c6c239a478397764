/** What to do about OIDs that no known module covers, as commands. */
import { isPrivate } from '../../model/oid';
import { listSome } from '../../model/text';
import type { Translation } from '../../translate/translation';

export const ADD_COLLECTION = '"mib-atlas collection add observium"';

/** How to get more vendors' MIBs, as the end of a sentence. */
export function waysToAddMibs(hasCollection: boolean): string {
  return `with --mibs${hasCollection ? '' : `, or get 13,000 public modules with ${ADD_COLLECTION}`}`;
}

export function adviceOnUnknown(
  translations: readonly Translation[],
  lacksStandard: boolean,
  hasCollection: boolean,
): string[] {
  const unknown = translations.filter((translation) => translation.unknown);
  const owners = [...new Set(unknown.flatMap(({ enterprise }) => enterprise?.name ?? []))];
  const advice: string[] = [];
  if (unknown.some(({ oid }) => isPrivate(oid ?? ''))) {
    const whose = owners.length > 0 ? `the MIBs of ${listSome(owners)}` : "the vendor's MIBs";
    advice.push(`To name more, add ${whose} ${waysToAddMibs(hasCollection)}.`);
  }
  if (unknown.some(({ oid }) => !isPrivate(oid ?? ''))) {
    advice.push(
      lacksStandard
        ? 'Some standard OIDs are not known. Get the common standard modules with "mib-atlas fetch --standard", and add --mibs mibs.'
        : `Some standard OIDs are not known. Add the modules that define them ${waysToAddMibs(hasCollection)}.`,
    );
  }
  return advice;
}
