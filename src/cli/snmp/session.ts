/** Single requests to one device, on the net-snmp package. It can only read. */
import { lookup } from 'node:dns/promises';
import snmp, { type Session, type Varbind } from 'net-snmp';
import type { Settings } from '../../device/settings';
import { DeviceError, explain } from './errors';

const AUTH = {
  MD5: 'md5',
  SHA: 'sha',
  'SHA-224': 'sha224',
  'SHA-256': 'sha256',
  'SHA-384': 'sha384',
  'SHA-512': 'sha512',
} as const;
const PRIV = { DES: 'des', AES: 'aes', 'AES-256': 'aes256b', 'AES-256-C': 'aes256r' } as const;

type Send = (session: Session, done: (error: Error | null, varbinds?: (Varbind | Varbind[])[]) => void) => void;

/** The last request that waits for each device, by address. Small agents drop requests that come together. */
const queues = new Map<string, Promise<unknown>>();

export class DeviceSession {
  /** Whether the device has answered at all, which tells a wrong community from a later silence. */
  hasAnswered = false;
  private session: Session;
  /** Set when an answer came that could not be parsed. The package then waits on until the time-out. */
  private garbled = false;

  private constructor(
    readonly settings: Settings,
    private readonly address: string,
    private readonly signal: AbortSignal,
  ) {
    this.session = this.connect();
  }

  static async open(settings: Settings, signal: AbortSignal): Promise<DeviceSession> {
    const found = await lookup(settings.host, { all: true }).catch(() => []);
    // Agents listen on IPv4 by default, also on hosts that have both.
    const address = (found.find(({ family }) => family === 4) ?? found.at(0))?.address;
    if (!address)
      throw new DeviceError(
        'other',
        `The name ${settings.host} cannot be resolved. Check its spelling, or give the address.`,
      );
    return new DeviceSession(settings, address, signal);
  }

  get(oid: string): Promise<Varbind[]> {
    return this.request((session, done) => session.get([oid], done));
  }

  getNext(oid: string): Promise<Varbind[]> {
    return this.request((session, done) => session.getNext([oid], done));
  }

  getBulk(oid: string, count: number): Promise<Varbind[]> {
    return this.request((session, done) => session.getBulk([oid], 0, count, done));
  }

  close(): void {
    this.session.close();
  }

  private async request(send: Send): Promise<Varbind[]> {
    const device = `${this.address} ${this.settings.port}`;
    const turn = (queues.get(device) ?? Promise.resolve()).then(() => this.sendInTime(send));
    const last = turn.catch(() => undefined);
    queues.set(device, last);
    void last.then(() => queues.get(device) === last && queues.delete(device));
    return turn;
  }

  /** A device that has restarted has a new clock, which a new session learns. */
  private sendInTime(send: Send): Promise<Varbind[]> {
    return this.send(send).catch((error: unknown) => {
      if (!(error instanceof DeviceError && error.kind === 'timeWindow')) throw error;
      this.session.close();
      this.session = this.connect();
      return this.send(send);
    });
  }

  private send(send: Send): Promise<Varbind[]> {
    const { signal, session } = this;
    signal.throwIfAborted();
    this.garbled = false;
    return new Promise((resolve, reject) => {
      const cancel = (): void => session.cancelRequests(signal.reason);
      signal.addEventListener('abort', cancel);
      send(session, (error, varbinds = []) => {
        signal.removeEventListener('abort', cancel);
        if (signal.aborted) return reject(signal.reason as Error);
        if (!error || error.name === 'RequestFailedError') this.hasAnswered = true;
        if (error) reject(explain(error, this.settings, { hasAnswered: this.hasAnswered, garbled: this.garbled }));
        else resolve(varbinds.flat());
      });
    });
  }

  private connect(): Session {
    const {
      version,
      community,
      port,
      timeout,
      retries,
      context,
      user,
      level,
      authProtocol,
      authKey,
      privProtocol,
      privKey,
    } = this.settings;
    const options = {
      port,
      retries,
      timeout: timeout * 1000,
      transport: this.address.includes(':') ? 'udp6' : 'udp4',
    } as const;
    const session =
      version === '3'
        ? snmp.createV3Session(
            this.address,
            {
              name: user,
              level: snmp.SecurityLevel[level],
              authProtocol: snmp.AuthProtocols[AUTH[authProtocol]],
              authKey,
              privProtocol: snmp.PrivProtocols[PRIV[privProtocol]],
              privKey,
            },
            { ...options, context },
          )
        : snmp.createSession(this.address, community, {
            ...options,
            version: version === '1' ? snmp.Version1 : snmp.Version2c,
          });
    session.on('error', () => (this.garbled = true));
    return session;
  }
}
