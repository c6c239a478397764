import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Failure, reasonOf } from '../printing/terminal';

export async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new Failure(`port ${port} is already in use: choose another with --port`);
    const unknown = code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN';
    throw new Failure(
      `cannot listen on ${host}, port ${port}: ${unknown ? 'this machine has no such address' : reasonOf(error)}`,
    );
  }
}
