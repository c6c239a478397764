/**
 * Requests with SNMPv3: finds the device's engine, follows its clock, and takes only an answer that has the request's
 * level, user, engine, context and ids (RFC 3412, section 7.2; RFC 3414, sections 3.2 and 4).
 */
import type { Settings } from '../../device/settings';
import { BerError, NO_OCTETS } from '../../device/wire/ber';
import {
  type ScopedPdu,
  type V3Message,
  decodeScopedPdu,
  decodeV3Message,
  encodeScopedPdu,
  encodeV3Message,
} from '../../device/wire/message';
import { GET, type Pdu, REPORT, RESPONSE, type Request } from '../../device/wire/pdu';
import { DeviceError, REPORTS, refusedAnswer, reported } from './errors';
import { RequestIds } from './request-ids';
import type { Transport } from './transport';
import { UsmKeys } from './usm-keys';

const TIME_WINDOW_SECONDS = 150;
/** The engine may have changed, and then its clock has to be learnt too. */
const MOST_RESENDS = 2;

interface Engine {
  id: Uint8Array;
  keys: UsmKeys;
  clock: Clock;
}

interface Clock {
  boots: number;
  time: number;
  /** When it was read, by `performance.now()`. */
  readAt: number;
  /** Discovery's clock is only a hint, and any authenticated one replaces it. */
  isAuthentic: boolean;
}

interface Answer {
  pdu: Pdu;
  isAuthenticated: boolean;
}

export class UsmClient {
  private engine: Engine | undefined;
  private readonly ids = new RequestIds();
  private readonly user: Uint8Array;
  private readonly context: Uint8Array;
  private readonly authenticates: boolean;
  private readonly encrypts: boolean;

  constructor(
    private readonly settings: Settings,
    private readonly transport: Transport,
  ) {
    this.user = Buffer.from(settings.user);
    this.context = Buffer.from(settings.context);
    this.authenticates = settings.level !== 'noAuthNoPriv';
    this.encrypts = settings.level === 'authPriv';
  }

  async send(request: Omit<Request, 'id'>): Promise<Pdu> {
    for (let resends = 0; ; resends++) {
      this.engine ??= await this.discover();
      const { engine } = this;
      const datagram = this.encode({ ...request, id: this.ids.next() }, engine);
      const { pdu, isAuthenticated } = await this.transport.exchange(datagram, (answer) => this.accept(answer, engine));
      if (pdu.type === RESPONSE) return pdu;
      const counter = pdu.varbinds.at(0)?.oid;
      const isOutdated = counter === REPORTS.notInTimeWindows || counter === REPORTS.unknownEngineIds;
      if (!isOutdated || resends === MOST_RESENDS) throw reported(counter);
      // An authenticated report has corrected the clock. After any other, discover the engine's id again.
      if (!isAuthenticated) this.engine = undefined;
    }
  }

  private discover(): Promise<Engine> {
    const id = this.ids.next();
    const datagram = encodeV3Message({
      id,
      isAuthenticated: false,
      isEncrypted: false,
      engineId: NO_OCTETS,
      boots: 0,
      time: 0,
      user: NO_OCTETS,
      digest: NO_OCTETS,
      salt: NO_OCTETS,
      data: encodeScopedPdu(NO_OCTETS, NO_OCTETS, { type: GET, id, oids: [] }),
    });
    return this.transport.exchange(datagram, (answer) => {
      const message = decodeV3Message(answer);
      if (!this.ids.isCurrent(message.id)) return undefined;
      if (message.engineId.length === 0) throw refusedAnswer('it names no SNMPv3 engine');
      const keys = new UsmKeys(this.settings, message.engineId);
      return { id: message.engineId, keys, clock: clockOf(message, false) };
    });
  }

  private encode(request: Request, { id: engineId, keys, clock }: Engine): Uint8Array {
    const now = { boots: clock.boots, time: clock.time + Math.floor((performance.now() - clock.readAt) / 1000) };
    const data = encodeScopedPdu(engineId, this.context, request);
    const message: V3Message = {
      id: request.id,
      isAuthenticated: this.authenticates,
      isEncrypted: this.encrypts,
      engineId,
      ...now,
      user: this.user,
      digest: new Uint8Array(this.authenticates ? keys.digestLength : 0),
      ...(this.encrypts ? keys.encrypt(data, now) : { data, salt: NO_OCTETS }),
    };
    const unsigned = encodeV3Message(message);
    return this.authenticates ? encodeV3Message({ ...message, digest: keys.digestOf(unsigned) }) : unsigned;
  }

  private accept(datagram: Uint8Array, engine: Engine): Answer | undefined {
    const message = decodeV3Message(datagram);
    if (!this.ids.isCurrent(message.id)) return undefined;
    const { isAuthenticated, isEncrypted } = message;
    if ((isAuthenticated && !this.authenticates) || (isEncrypted && !this.encrypts))
      throw refusedAnswer("its security level is not the request's");
    if (isAuthenticated) {
      this.checkSender(message, engine);
      if (!engine.keys.isAuthentic(message.signed, message.digest))
        throw refusedAnswer('its digest does not match the authentication passphrase and protocol');
    }
    const scoped = isEncrypted ? decrypt(message, engine.keys) : decodeScopedPdu(message.data);
    // A report may have a lower level, as the device could not read the request. It never gives a value.
    if (scoped.pdu.type !== REPORT) this.checkResponse(message, scoped, engine);
    // The digest covers the request's own id, so this clock is no replay, even if it has gone back.
    if (isAuthenticated) engine.clock = clockOf(message, true);
    return { pdu: scoped.pdu, isAuthenticated };
  }

  private checkSender({ user, engineId }: V3Message, engine: Engine): void {
    if (!same(user, this.user)) throw refusedAnswer('it is for another user');
    if (!same(engineId, engine.id)) throw refusedAnswer('it is from another SNMPv3 engine');
  }

  private checkResponse(message: V3Message, { pdu, engineId, context }: ScopedPdu, engine: Engine): void {
    if (this.authenticates && !message.isAuthenticated) throw refusedAnswer('it has no authentication');
    if (this.encrypts && !message.isEncrypted) throw refusedAnswer('it is not encrypted');
    this.checkSender(message, engine);
    if (pdu.type !== RESPONSE) throw refusedAnswer('it is no response');
    if (pdu.id !== message.id) throw refusedAnswer("its id is not the request's");
    if (!same(engineId, engine.id) || !same(context, this.context)) throw refusedAnswer('it is for another context');
    const { boots, time, isAuthentic } = engine.clock;
    const isOld = message.boots < boots || (message.boots === boots && message.time < time - TIME_WINDOW_SECONDS);
    if (isAuthentic && isOld) throw refusedAnswer('its clock is outside the time window');
  }
}

function decrypt(message: V3Message, keys: UsmKeys): ScopedPdu {
  try {
    return decodeScopedPdu(keys.decrypt(message));
  } catch (error) {
    if (!(error instanceof BerError)) throw error;
    throw new DeviceError(
      'garbled',
      "The device's answer cannot be read. The privacy passphrase or its protocol may be wrong.",
    );
  }
}

function clockOf({ boots, time }: V3Message, isAuthentic: boolean): Clock {
  return { boots, time, readAt: performance.now(), isAuthentic };
}

function same(a: Uint8Array, b: Uint8Array): boolean {
  return Buffer.compare(a, b) === 0;
}
