/** ExtUTCTime (RFC 2578, section 2) as ISO 8601, or undefined if it names no day. */
export function parseDate(text: string): string | undefined {
  const digits = text.replace(/\D/g, '');
  const short = digits.length === 10 || digits.length === 6;
  // The RFC puts two-digit years in the 1900s, but no MIB is older than 1988.
  const full = short ? `${Number(digits.slice(0, 2)) >= 80 ? 19 : 20}${digits}` : digits;
  return toIso(full) ?? (short ? toIso(digits) : undefined);
}

function toIso(digits: string): string | undefined {
  const parts = /^((?:19|20)\d\d)(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:([01]\d|2[0-3])([0-5]\d))?/.exec(digits);
  if (!parts) return undefined;
  const [, year, month, day, hour = '00', minute = '00'] = parts;
  if (Number(day) > new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate()) return undefined;
  return `${year}-${month}-${day}T${hour}:${minute}:00Z`;
}
