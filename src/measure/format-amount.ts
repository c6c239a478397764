/** A real value as text. */

export const BITS_A_SECOND = 'bit/s';

const PREFIXED = new Set(['V', 'A', 'W', 'VA', 'Wh', 'Hz']);
const PREFIXES = ['µ', 'm', '', 'k', 'M', 'G', 'T'];
const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** In the base unit, with all its digits: `0.0057 A`. */
export function exactAmount(value: number, unit: string): string {
  return unit === '%' || unit === '' ? `${value}${unit}` : `${value} ${unit}`;
}

/** For a person: `5.7 mA`, `3.2 GiB`, `1 h 5 min`. */
export function formatAmount(value: number, unit: string): string {
  const [base, ...rest] = unit.split(' ');
  if (base === 's') return formatSeconds(value);
  if (base === BITS_A_SECOND) {
    const bits = Number(value.toPrecision(3));
    const step = bits < 1000 ? 0 : Math.min(4, Math.floor(Math.log10(bits) / 3));
    return `${bits / 1000 ** step} ${PREFIXES[step + 2]}${unit}`;
  }
  if (base === 'B') {
    const step = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log(Math.max(1, value)) / Math.log(1024)));
    return `${rounded(value / 1024 ** step, 3)} ${BYTE_UNITS[step]}`;
  }
  if (!PREFIXED.has(base) || value === 0) return exactAmount(rounded(value, 4), unit);
  // A supply of 0.9 V, or a load of 1,200 W, reads better as it is.
  const size = Math.abs(value);
  const step = size >= 0.1 && size < 10_000 ? 0 : Math.max(-2, Math.min(4, Math.floor(Math.log10(size) / 3)));
  return [rounded(value / 1000 ** step, 4), PREFIXES[step + 2] + base, ...rest].join(' ');
}

/** Whole digits are never dropped. */
function rounded(value: number, digits: number): number {
  return Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
}

function formatSeconds(seconds: number): string {
  if (seconds !== 0 && Math.abs(seconds) < 1) return `${rounded(seconds * 1000, 4)} ms`;
  if (seconds < 120) return `${rounded(seconds, 4)} s`;
  const parts = [
    [Math.floor(seconds / 86_400), 'd'],
    [Math.floor(seconds / 3600) % 24, 'h'],
    [Math.floor(seconds / 60) % 60, 'min'],
    [Math.floor(seconds) % 60, 's'],
  ] as const;
  const first = parts.findIndex(([count]) => count > 0);
  return parts
    .slice(first, first + 2)
    .filter(([count]) => count > 0)
    .map((part) => part.join(' '))
    .join(' ');
}
