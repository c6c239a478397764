/** Gets and walks, around what real agents get wrong. What was read before a failure has been yielded. */
import { type DeviceEvent, EVERYTHING, type Job } from '../../device/protocol';
import { toRecord } from '../../device/records';
import type { Settings } from '../../device/settings';
import { END_OF_MIB, type Varbind, isException, noSuchObject } from '../../device/wire/varbind';
import { MAX_DEVICE_MINUTES, MAX_DEVICE_VALUES, MAX_WALK_BYTES, MEGABYTE } from '../../model/limits';
import { compareOids, isBelow } from '../../model/oid';
import { groupDigits } from '../../model/text';
import { DeviceError, garbled } from './errors';
import { DeviceSession } from './session';

/** So many values mostly fit one Ethernet frame. */
const BULK_SIZE = 40;
/** Before LLDP's 1.0.8802, which is the first that agents have. */
const FIRST_OID = '1.0';

export interface Limits {
  values: number;
  bytes: number;
  minutes: number;
}

const LIMITS: Limits = { values: MAX_DEVICE_VALUES, bytes: MAX_WALK_BYTES, minutes: MAX_DEVICE_MINUTES };

/** Ends with `done` or an `error`, or early if `signal` is aborted. */
export async function* readDevice(
  settings: Settings,
  { get = [], walk = [], answeredBefore = false }: Job,
  signal: AbortSignal,
  limits = LIMITS,
): AsyncGenerator<DeviceEvent> {
  let session: DeviceSession | undefined;
  try {
    session = await DeviceSession.open(settings, signal, answeredBefore);
    const reader = new Reader(session, limits);
    for (const oid of get) yield reader.count([await reader.get(oid)]);
    for (const root of walk) yield* reader.walk(root);
    if (settings.version === '1' && (walk.length > 0 || reader.missed))
      yield { note: 'SNMPv1 cannot carry a Counter64, so the device leaves those out. Use v2c to get them.' };
    yield { done: true };
  } catch (error) {
    if (error instanceof DeviceError) yield { error: error.message };
    else if (!signal.aborted) throw error;
  } finally {
    session?.close();
  }
}

class Reader {
  /** A get found nothing. */
  missed = false;
  /** 1 stands for GETNEXT. */
  private bulkSize: number;
  /** Turned off once such a request fails, since each failure may take a time-out. */
  private asksOddValuesAgain = true;
  private values = 0;
  private bytes = 0;
  private readonly started = performance.now();
  private readonly notes = new Set<string>();
  private waitingNote: string | undefined;

  constructor(
    private readonly session: DeviceSession,
    private readonly limits: Limits,
  ) {
    this.bulkSize = session.settings.version === '1' ? 1 : BULK_SIZE;
  }

  async get(oid: string): Promise<Varbind> {
    const found = await onlyVarbind(this.session.get(oid));
    if (found && found.oid !== oid)
      throw new DeviceError('other', `Asked for ${oid}, the device answered with ${found.oid}.`);
    this.missed ||= !found;
    return found ?? noSuchObject(oid);
  }

  async *walk(root: string): AsyncGenerator<DeviceEvent> {
    const seen = new Set<string>();
    const isInside = (oid: string): boolean => root === EVERYTHING || (isBelow(oid, root) && oid !== root);
    const start = root === EVERYTHING ? FIRST_OID : root.includes('.') ? root : `${root}.0`;
    for (let last = start, ended = false; !ended;) {
      const taken: Varbind[] = [];
      const batch = await this.next(last);
      let loop: string | undefined;
      ended = batch.length === 0;
      for (const varbind of batch) {
        const { oid, tag } = varbind;
        const goesBack = tag !== END_OF_MIB && compareOids(oid, last) <= 0;
        if (goesBack && (seen.has(oid) || !isInside(oid))) loop = oid;
        ended = tag === END_OF_MIB || !isInside(oid) || loop !== undefined;
        if (ended) break;
        if (goesBack)
          this.note(`The device's OIDs do not increase, first at ${oid}. They are read in its order.`, 'order');
        if (!isException(varbind) && !seen.has(oid)) taken.push(await this.askAgainIfOdd(varbind));
        seen.add(oid);
        last = oid;
      }
      yield this.count(taken);
      if (loop)
        throw new DeviceError(
          'other',
          `The device's OIDs do not increase: after ${last} it goes back to ${loop}. Walk the subtrees after that on their own.`,
        );
      if (!ended) this.checkLimits();
    }
    // The OID may be an instance itself, so ask for it with GET, as snmpwalk does.
    const own = seen.size === 0 && start === root ? await this.get(root) : undefined;
    if (own && !isException(own)) yield this.count([own]);
  }

  count(varbinds: Varbind[]): DeviceEvent {
    const records = varbinds.map(toRecord).join('');
    const note = this.waitingNote;
    this.waitingNote = undefined;
    this.values += varbinds.length;
    this.bytes += records.length;
    return { records, note };
  }

  /** The values after an OID. None at the end. */
  private async next(oid: string): Promise<Varbind[]> {
    // The first request is a GETNEXT, so that silence to it means that the device cannot be reached.
    while (this.bulkSize > 1 && this.session.hasAnswered) {
      const outcome = await this.session.getBulk(oid, this.bulkSize).catch((error: unknown) => {
        if (error instanceof DeviceError && error.kind !== 'other') return error;
        throw error;
      });
      if (Array.isArray(outcome) && outcome.length > 0) return outcome;
      // After tooBig or an empty answer, ask for half as many. Each time-out costs seconds, so after one there is
      // only one more try, with 5. After any other fault, give up GETBULK.
      const kind = Array.isArray(outcome) ? 'tooBig' : outcome.kind;
      if (kind === 'tooBig') this.bulkSize = Math.ceil(this.bulkSize / 2);
      else if (kind === 'silence' && this.bulkSize > 5) this.bulkSize = 5;
      else this.bulkSize = 1;
      if (kind === 'silence' || this.bulkSize === 1) break;
    }
    const found = await onlyVarbind(this.session.getNext(oid));
    if (this.bulkSize === 1 && this.session.settings.version !== '1')
      this.note('Bulk requests fail on this device, so it is read one value at a time.', 'bulk');
    return found ? [found] : [];
  }

  /** Some agents spoil a value only in the answer to a bulk request. */
  private async askAgainIfOdd(varbind: Varbind): Promise<Varbind> {
    if (!varbind.problem || this.bulkSize === 1 || !this.asksOddValuesAgain) return varbind;
    try {
      const again = await onlyVarbind(this.session.get(varbind.oid));
      return again?.oid === varbind.oid && !isException(again) ? again : varbind;
    } catch (error) {
      if (!(error instanceof DeviceError)) throw error;
      this.asksOddValuesAgain = false;
      return varbind;
    }
  }

  private note(text: string, topic: string): void {
    if (this.notes.has(topic)) return;
    this.notes.add(topic);
    this.waitingNote = this.waitingNote ? `${this.waitingNote} ${text}` : text;
  }

  private checkLimits(): void {
    const { values, bytes, minutes } = this.limits;
    const passed =
      (this.values >= values && `${groupDigits(values)} values`) ||
      (this.bytes >= bytes * 0.99 && `${bytes / MEGABYTE} MB`) ||
      (performance.now() - this.started >= minutes * 60_000 && `${minutes} minutes`);
    if (passed)
      throw new DeviceError('other', `The walk was stopped at its limit of ${passed}. Walk a smaller subtree.`);
  }
}

/** The answer to a request for one value. Undefined for noSuchName, which SNMPv1 has in place of v2's exceptions. */
async function onlyVarbind(request: Promise<Varbind[]>): Promise<Varbind | undefined> {
  try {
    const [first] = await request;
    if (!first) throw garbled();
    return first;
  } catch (error) {
    if (error instanceof DeviceError && error.kind === 'noSuchName') return undefined;
    throw error;
  }
}
