/** The options of `get` and `walk`, with Net-SNMP's letters. */
import { type Command, Option } from 'commander';
import { AUTH_PROTOCOLS, LEVELS, PRIV_PROTOCOLS, V3_SETTING_NAMES } from '../../device/settings';

export function withSnmpOptions(command: Command): Command {
  return command
    .option('-v, --snmp-version <version>', '1, 2c or 3; by default 2c, or 3 with any of its options')
    .addOption(
      new Option('-c, --community <community>', 'for v1 and v2c; by default public').env('MIB_ATLAS_COMMUNITY'),
    )
    .option('-u, --user <name>', 'the SNMPv3 user')
    .option('-l, --level <level>', `${LEVELS.join(', ')}; by default what the passphrases allow`)
    .option('-a, --auth-protocol <protocol>', `${AUTH_PROTOCOLS.join(', ')}; by default MD5`)
    .addOption(new Option('-A, --auth-key <passphrase>', 'for authentication').env('MIB_ATLAS_AUTH_KEY'))
    .option('-x, --priv-protocol <protocol>', `${PRIV_PROTOCOLS.join(', ')}; by default AES`)
    .addOption(new Option('-X, --priv-key <passphrase>', 'for privacy').env('MIB_ATLAS_PRIV_KEY'))
    .option('-n, --context <name>', 'the SNMPv3 context')
    .option('-t, --timeout <seconds>', 'how long to wait for each answer; by default 2')
    .option('-r, --retries <n>', 'how often to ask again; by default 2')
    .addOption(new Option('--snmprec', "print snmpsim's recording format").conflicts('json'))
    .hook('preAction', dropUnusedPassphrases)
    .addHelpText(
      'after',
      '\nA command line is visible to other users of this machine, so give secrets in the environment.',
    );
}

/** The environment may hold one device's passphrases while another is read with a community. */
function dropUnusedPassphrases(command: Command): void {
  const { snmpVersion, community } = command.opts<{ snmpVersion?: string; community?: string }>();
  const choosesCommunity = snmpVersion ? snmpVersion !== '3' : community !== undefined;
  const hasV3Flag = V3_SETTING_NAMES.some((name) => command.getOptionValueSource(name) === 'cli');
  if (!choosesCommunity || hasV3Flag) return;
  command.setOptionValue('authKey', undefined);
  command.setOptionValue('privKey', undefined);
}
