/** A walk of a recorded switch, beside Net-SNMP's. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { startSnmpsim } from '../trials/agents';
import { SCRATCH, inTurns, reportRatio } from './tools';

const RECORDING = '../shared/walks/catalyst.snmprec';

export async function device(): Promise<void> {
  if (!existsSync(RECORDING)) return console.log(`device: left out, as it needs ${RECORDING}`);
  const { address, stop } = await startSnmpsim(RECORDING);
  const env = { ...process.env, MIB_ATLAS_CACHE: SCRATCH, MIB_ATLAS_HOME: SCRATCH };
  // Not `measure`, which would block this process and so the agent's log.
  const seconds = async (command: string, ...args: string[]): Promise<number> => {
    const start = performance.now();
    await promisify(execFile)(command, args, { env, maxBuffer: 2 ** 28 });
    return (performance.now() - start) / 1000;
  };
  const [ours, theirs] = await inTurns(
    3,
    () => seconds(process.execPath, 'bin/mib-atlas.js', 'walk', address, '-c', 'public'),
    () => seconds('snmpbulkwalk', '-v2c', '-c', 'public', address, '.1'),
  );
  await stop();
  reportRatio('walk of catalyst.snmprec, to snmpbulkwalk', ours, theirs, 's', 1.5);
}
