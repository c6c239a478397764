import type { Span } from './format';

/** Ordinals as runs of consecutive ones. */
export function spansOf(ordinals: readonly number[]): Span[] {
  const spans: Span[] = [];
  for (const ordinal of ordinals.toSorted((a, b) => a - b)) {
    const last = spans.at(-1);
    if (last && ordinal <= last[1]) last[1] = ordinal + 1;
    else spans.push([ordinal, ordinal + 1]);
  }
  return spans;
}

export function isInSpans(spans: readonly Span[], ordinal: number): boolean {
  return spans.some(([from, to]) => ordinal >= from && ordinal < to);
}
