/** Sends a datagram to one device, and waits for the one that answers it. */
import { type Socket, createSocket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import type { Settings } from '../../device/settings';
import { BerError } from '../../device/wire/ber';
import { DeviceError, garbled, sendFailure, silence } from './errors';

/**
 * Gives the answer that a datagram holds, or undefined if it answers another request. It throws to refuse one:
 * the wait then goes on, since anyone can send a datagram, and the error is reported if no answer follows.
 */
export type Accept<Answer> = (datagram: Uint8Array) => Answer | undefined;

export class Transport {
  /** Whether the device has answered a request, which tells a wrong community from a later silence. */
  hasAnswered = false;
  /** The same for an earlier session. */
  answeredBefore = false;
  /** Not connected, because a device with several addresses may answer from another. */
  private readonly socket: Socket;

  private constructor(
    readonly address: string,
    private readonly settings: Settings,
    private readonly signal: AbortSignal,
  ) {
    this.socket = createSocket(address.includes(':') ? 'udp6' : 'udp4');
    // An error between requests is ignored, as no request is waiting for it.
    this.socket.on('error', () => undefined);
  }

  static async open(settings: Settings, signal: AbortSignal): Promise<Transport> {
    const found = await lookup(settings.host, { all: true }).catch(() => []);
    // Agents listen on IPv4 by default, also on hosts that have both.
    const address = (found.find(({ family }) => family === 4) ?? found.at(0))?.address;
    if (!address)
      throw new DeviceError(
        'other',
        `The name ${settings.host} cannot be resolved. Check its spelling, or give the address.`,
      );
    return new Transport(address, settings, signal);
  }

  /** A retry sends the same datagram, so a late answer to an earlier try still counts. */
  async exchange<Answer>(datagram: Uint8Array, accept: Accept<Answer>): Promise<Answer> {
    const { socket, settings, signal, address } = this;
    signal.throwIfAborted();
    let cleanUp = (): void => undefined;
    const answer = new Promise<Answer>((resolve, reject) => {
      let refusal: DeviceError | undefined;
      let triesLeft = settings.retries + 1;
      const onError = (error: Error | null): void => void (error && reject(sendFailure(error, settings)));
      const onAbort = (): void => reject(signal.reason as Error);
      const onMessage = (received: Uint8Array): void => {
        try {
          const found = accept(received);
          if (found !== undefined) resolve(found);
        } catch (error) {
          if (error instanceof DeviceError) refusal = error;
          else if (error instanceof BerError) refusal = garbled();
          else reject(error as Error);
        }
      };
      const send = (): void => {
        if (triesLeft > 0) {
          triesLeft--;
          socket.send(datagram, settings.port, address, onError);
        } else reject(refusal ?? silence(settings, this.hasAnswered || this.answeredBefore));
      };
      const timer = setInterval(send, settings.timeout * 1000);
      socket.on('message', onMessage).on('error', onError);
      signal.addEventListener('abort', onAbort);
      cleanUp = (): void => {
        clearInterval(timer);
        socket.off('message', onMessage).off('error', onError);
        signal.removeEventListener('abort', onAbort);
      };
      send();
    });
    return answer.finally(cleanUp);
  }

  close(): void {
    this.socket.close();
  }
}
