/** Single requests to one device. It can only read. */
import type { Settings } from '../../device/settings';
import { decodeCommunityMessage, encodeCommunityMessage } from '../../device/wire/message';
import { GET, GET_BULK, GET_NEXT, type Pdu, RESPONSE, type Request } from '../../device/wire/pdu';
import type { Varbind } from '../../device/wire/varbind';
import { errorStatus, refusedAnswer } from './errors';
import { RequestIds } from './request-ids';
import { Transport } from './transport';

interface Client {
  send(request: Omit<Request, 'id'>): Promise<Pdu>;
}

/** The last request that waits for each device, by address. Small agents drop requests that come together. */
const queues = new Map<string, Promise<unknown>>();

export class DeviceSession {
  private constructor(
    readonly settings: Settings,
    private readonly transport: Transport,
    private readonly client: Client,
  ) {}

  static async open(settings: Settings, signal: AbortSignal, answeredBefore = false): Promise<DeviceSession> {
    const { version, community } = settings;
    const transport = await Transport.open(settings, signal);
    transport.answeredBefore = answeredBefore;
    const client =
      version === '3'
        ? new (await import('./usm')).UsmClient(settings, transport)
        : communityClient(version, Buffer.from(community), transport);
    return new DeviceSession(settings, transport, client);
  }

  get hasAnswered(): boolean {
    return this.transport.hasAnswered;
  }

  get(oid: string): Promise<Varbind[]> {
    return this.request({ type: GET, oids: [oid] });
  }

  getNext(oid: string): Promise<Varbind[]> {
    return this.request({ type: GET_NEXT, oids: [oid] });
  }

  getBulk(oid: string, repetitions: number): Promise<Varbind[]> {
    return this.request({ type: GET_BULK, oids: [oid], repetitions });
  }

  close(): void {
    this.transport.close();
  }

  private async request(request: Omit<Request, 'id'>): Promise<Varbind[]> {
    const device = `${this.transport.address} ${this.settings.port}`;
    const turn = (queues.get(device) ?? Promise.resolve()).then(() => this.client.send(request));
    const last = turn.catch(() => undefined);
    queues.set(device, last);
    void last.then(() => queues.get(device) === last && queues.delete(device));
    const pdu = await turn;
    this.transport.hasAnswered = true;
    if (pdu.errorStatus !== 0) throw errorStatus(pdu.errorStatus);
    return pdu.varbinds;
  }
}

function communityClient(version: '1' | '2c', community: Uint8Array, transport: Transport): Client {
  const ids = new RequestIds();
  const accept = (datagram: Uint8Array): Pdu | undefined => {
    const pdu = decodeCommunityMessage(datagram);
    if (pdu.type !== RESPONSE) throw refusedAnswer('it is no response');
    return ids.isCurrent(pdu.id) ? pdu : undefined;
  };
  return {
    send: (request) =>
      transport.exchange(encodeCommunityMessage(version, community, { ...request, id: ids.next() }), accept),
  };
}
