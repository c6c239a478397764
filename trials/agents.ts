// Real agents, on loopback. Each resolves when it is listening.
import { spawn } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** For a program that cannot be told to choose one itself. */
export async function freeUdpPort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1');
  await once(socket, 'listening');
  const { port } = socket.address();
  await new Promise<void>((resolve) => socket.close(resolve));
  return port;
}

interface Agent {
  address: string;
  stop(): Promise<void>;
}

async function start(
  program: string,
  ready: string,
  argsFor: (folder: string, address: string) => string[],
): Promise<Agent> {
  const folder = mkdtempSync(join(tmpdir(), 'agent-'));
  const address = `127.0.0.1:${await freeUdpPort()}`;
  const env = { PATH: process.env.PATH, HOME: folder, MIBS: '', SNMP_PERSISTENT_DIR: folder, SNMPCONFPATH: folder };
  const child = spawn(program, argsFor(folder, address), { env, stdio: ['ignore', 'ignore', 'pipe'] });
  await new Promise<void>((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (chunk) => log.length < 1e5 && (log += chunk).includes(ready) && resolve());
    child.on('error', reject).on('exit', () => reject(new Error(`${program} stopped: ${log}`)));
  });
  const stop = async () => {
    child.kill('SIGKILL');
    await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true });
  };
  return { address, stop };
}

export function startSnmpd(config: string): Promise<Agent> {
  return start('snmpd', 'NET-SNMP version', (folder, address) => {
    writeFileSync(join(folder, 'lab.conf'), config);
    // Without smux, which would listen on every address.
    return ['-f', '-Le', '-C', '-I', '-smux', '-c', join(folder, 'lab.conf'), `udp:${address}`];
  });
}

/** Serves a recording to the community `public`. */
export function startSnmpsim(recording: string): Promise<Agent> {
  return start('snmpsimd', 'Listening at', (folder, address) => {
    chmodSync(folder, 0o777);
    copyFileSync(recording, join(folder, 'public.snmprec'));
    const user = process.getuid?.() === 0 ? ['--process-user=nobody', '--process-group=nogroup'] : [];
    return [`--data-dir=${folder}`, `--cache-dir=${folder}/cache`, `--agent-udpv4-endpoint=${address}`, ...user];
  });
}

/** The scorer's relay, which spoils the answers of the SNMPv3 agent at `agentAddress`. */
export function startV3Relay(script: string, mode: string, agentAddress: string): Promise<Agent> {
  // The script prints nothing, so a wrapper says when its socket is bound.
  const wrapper = [
    'import runpy, socket, sys',
    'bind = socket.socket.bind',
    "socket.socket.bind = lambda self, address: (bind(self, address), print('bound', file=sys.stderr, flush=True))",
    'sys.argv.pop(0)',
    'runpy.run_path(sys.argv[0])',
  ].join('\n');
  const portOf = (address: string): string => address.split(':')[1];
  return start('python3', 'bound', (_, address) => [
    '-c',
    wrapper,
    script,
    mode,
    portOf(address),
    portOf(agentAddress),
  ]);
}
