/** `get` and `walk`. */
import { EVERYTHING } from '../../device/protocol';
import { type Settings, SettingsError, type TypedSettings, checkSettings } from '../../device/settings';
import { parseOid } from '../../model/oid';
import { plural } from '../../model/text';
import { Dictionary } from '../../translate/dictionary';
import { encodeText } from '../../translate/octets';
import { walkFrom } from '../../translate/read-walk';
import { type AtlasOptions, type OpenedAtlas, openAtlas } from '../cache/open-atlas';
import { printWalks } from '../printing/print-walk';
import { Failure, UsageError, say } from '../printing/terminal';
import { readDevice } from '../snmp/read-device';

interface DeviceOptions extends AtlasOptions, TypedSettings {
  snmpVersion?: string;
  json?: boolean;
  snmprec?: boolean;
}

export async function readFromDevice(
  action: 'get' | 'walk',
  host: string,
  names: string[],
  options: DeviceOptions,
): Promise<void> {
  const settings = settingsFrom({ ...options, host, version: options.snmpVersion });
  // A recording of numeric OIDs needs no MIB, and so no wait for a catalog.
  const opened = options.snmprec && names.every(parseOid) ? undefined : await openAtlas(options);
  const oids: string[] = [];
  for (const name of names) oids.push(await oidOf(name, action, opened));

  // Ctrl-C keeps what has been read.
  const cancel = new AbortController();
  const stop = (): void => cancel.abort();
  process.once('SIGINT', stop);
  let [text, failure] = ['', ''];
  for await (const { records = '', note, error } of readDevice(
    settings,
    { [action]: oids.length > 0 ? oids : [EVERYTHING] },
    cancel.signal,
  )) {
    if (options.snmprec) process.stdout.write(records);
    if (note) say(note);
    text += records;
    failure = error ?? failure;
  }
  process.off('SIGINT', stop);
  if (opened && !options.snmprec && (text || !failure))
    await printWalks([await walkFrom(Buffer.from(text), opened.atlas)], opened, options.json);

  const count = text.split('\n').length - 1;
  if (cancel.signal.aborted) failure = 'Cancelled.';
  if (failure)
    throw new Failure(
      count > 0 ? `${failure} The output has the ${plural(count, 'value')} read before that.` : failure,
    );
  if (count === 0)
    throw new Failure(
      `the device has nothing ${names.length > 0 ? `under ${names.join(', ')}` : 'that these credentials may read'}`,
    );
  if (/^[\d.]+\|1[23]\d\|/m.test(text)) throw new Failure('the device does not have all that was asked for');
}

function settingsFrom(typed: TypedSettings): Settings {
  try {
    return checkSettings(typed);
  } catch (error) {
    throw error instanceof SettingsError ? new UsageError(error.message) : error;
  }
}

async function oidOf(name: string, action: 'get' | 'walk', opened: OpenedAtlas | undefined): Promise<string> {
  const numeric = parseOid(name);
  if (numeric || !opened) return numeric ?? name;
  const { oid, resolved, note, problem } = await new Dictionary(opened.atlas).toOid(encodeText(name));
  if (!oid) throw new Failure(`${name}: ${problem}`);
  if (note) say(`${name}: ${note}`);
  if (action === 'walk' || resolved?.oid !== oid) return oid;
  if (resolved.object.kind === 'scalar') return `${oid}.0`;
  throw new Failure(
    `${name} is a ${resolved.object.kind}, and has no value of its own: give an instance, or use "mib-atlas walk"`,
  );
}
