import { readDevice } from '../../src/cli/snmp/read-device';
import { checkSettings } from '../../src/device/settings';

/** Only for tests that wait for silence: a busy machine must not make an answer late. */
export const IMPATIENT = { timeout: '0.5', retries: '0' };

export async function read(settings, job = { walk: [''] }, { limits, signal = new AbortController().signal } = {}) {
  const result = { records: [], notes: [], error: undefined };
  const checked = checkSettings({ community: 'lab', timeout: '20', ...settings });
  for await (const { records, note, error } of readDevice(checked, job, signal, limits)) {
    result.records.push(...(records?.split('\n').slice(0, -1) ?? []));
    if (note) result.notes.push(note);
    result.error = error;
  }
  return result;
}
