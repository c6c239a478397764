/** TimeTicks as tools write them out → hundredths of a second. */

/** `1:2:03:04.05` or `1 day, 2:03:04.05`, which the units may follow. */
const CLOCK = /^(?:(\d{1,4})(?::| days?, ))?(\d\d?):(\d\d):(\d\d\.\d\d)(?: |$)/;
/** `26 hours 3 minutes 4.05 seconds` */
const WORDS = /^(?=\d)(?:(\d+) days?,? ?)?(?:(\d+) hours?,? ?)?(?:(\d+) minutes?,? ?)?(?:(\d+(?:\.\d\d?)?) seconds?)?$/;

/** Net-SNMP's `5 seconds` is five ticks and the object's units, so words count only from a tool that has `inWords`. */
export function ticksIn(text: string, inWords: boolean): number | undefined {
  const parts = (CLOCK.exec(text) ?? (inWords ? WORDS.exec(text) : null))?.slice(1);
  if (!parts) return undefined;
  const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  return Math.round((((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 100);
}
