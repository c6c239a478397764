/** Two readings of a counter → its rate. Where they leave it in doubt, there is none. */

export interface Sample {
  value: bigint;
  bits: 32 | 64;
  /** On the poller's clock, in milliseconds. */
  time: number;
  /** The device's sysUpTime, in hundredths of a second. */
  uptime: number | undefined;
}

const TICKS_WRAP = 2 ** 32;
/** In seconds. An agent may keep its uptime in whole seconds, or cache it. */
const SLACK = 2;

/** Per second. Undefined after a restart, or after the counter was cleared. */
export function rateBetween(before: Sample, now: Sample): number | undefined {
  const elapsed = (now.time - before.time) / 1000;
  if (elapsed <= 0 || hasRestarted(before.uptime, now.uptime, elapsed)) return undefined;
  const increase = BigInt.asUintN(now.bits, now.value - before.value);
  // A fall is a wrap only if that takes less than half the counter's range.
  if (now.value < before.value && increase >= 1n << BigInt(now.bits - 1)) return undefined;
  return Number(increase) / elapsed;
}

function hasRestarted(before: number | undefined, now: number | undefined, elapsed: number): boolean {
  if (before === undefined || now === undefined) return false;
  // The uptime itself wraps after 497 days.
  if (now < before) return (now + TICKS_WRAP - before) / 100 > elapsed + SLACK;
  return now > before && now / 100 < elapsed - SLACK;
}
