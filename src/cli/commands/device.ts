/** `get` and `walk`. */
import { EVERYTHING } from '../../device/protocol';
import { type Settings, SettingsError, type TypedSettings, checkSettings } from '../../device/settings';
import { parseOid } from '../../model/oid';
import { plural } from '../../model/text';
import { walkFrom } from '../../translate/read-walk';
import { type AtlasOptions, openAtlas } from '../cache/open-atlas';
import { printWalks } from '../printing/print-walk';
import { Failure, UsageError } from '../printing/terminal';
import { oidToRead } from '../snmp/oid-to-read';
import { type Recording, readUntilInterrupted } from '../snmp/read-until-interrupted';

/** A record whose type is noSuchObject, noSuchInstance or endOfMibView. */
const EXCEPTION_RECORD = /^[\d.]+\|1[23]\d\|/m;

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
  for (const name of names) oids.push(await oidToRead(name, action, opened?.atlas));

  const job = { [action]: oids.length > 0 ? oids : [EVERYTHING] };
  const recording = await readUntilInterrupted(settings, job, (records) => {
    if (options.snmprec) process.stdout.write(records);
  });
  if (opened && !options.snmprec && (recording.text || !recording.failure))
    await printWalks([await walkFrom(Buffer.from(recording.text), opened.atlas)], opened, options.json);
  failIfIncomplete(recording, names);
}

function failIfIncomplete(recording: Recording, names: string[]): void {
  const { text } = recording;
  const count = text.split('\n').length - 1;
  const failure = recording.isCancelled ? 'Cancelled.' : recording.failure;
  if (failure)
    throw new Failure(
      count > 0 ? `${failure} The output has the ${plural(count, 'value')} read before that.` : failure,
    );
  if (count === 0)
    throw new Failure(
      `the device has nothing ${names.length > 0 ? `under ${names.join(', ')}` : 'that these credentials may read'}`,
    );
  if (EXCEPTION_RECORD.test(text)) throw new Failure('the device does not have all that was asked for');
}

function settingsFrom(typed: TypedSettings): Settings {
  try {
    return checkSettings(typed);
  } catch (error) {
    throw error instanceof SettingsError ? new UsageError(error.message) : error;
  }
}
