/** The monitoring programs that configs are written for (docs/monitoring.md). In the steps to install one, backticks mark code. */

export const TARGETS = {
  prometheus: {
    label: 'Prometheus',
    file: 'snmp.yml',
    install: [
      'Put your community or SNMPv3 user under `auths`.',
      'Start snmp_exporter 0.23 or later with `--config.file=snmp.yml`.',
      'Scrape `/snmp?target=HOST&auth=public_v2&module=NAME`, where NAME is the one under `modules`.',
    ],
  },
  'prometheus-generator': {
    label: 'Generator',
    file: 'generator.yml',
    install: [
      'This is the input of snmp_exporter’s generator. Unpack its MIBs into a folder named `mibs`, beside this file.',
      'Put your community or SNMPv3 user under `auths`.',
      'Run `MIBDIRS=mibs generator generate`, which writes `snmp.yml`.',
    ],
  },
  'prometheus-rules': {
    label: 'Rules',
    file: 'snmp-rules.yml',
    install: [
      'These rules go with the Prometheus config of the same selection. They record real units, and alert on failed parts.',
      'Name the file under `rule_files` in `prometheus.yml`, and reload Prometheus.',
    ],
  },
  zabbix: {
    label: 'Zabbix',
    file: 'template.yaml',
    install: [
      'Import the file on the Templates page of Zabbix 6.0 or later. Importing it again updates the template.',
      'Link the template to a host that has an SNMP interface, where the credentials are.',
      'Rows of tables appear after the first discovery.',
    ],
  },
  telegraf: {
    label: 'Telegraf',
    file: 'snmp.conf',
    install: [
      'Put your devices under `agents`, and your community or SNMPv3 user below it.',
      'Save the file in `/etc/telegraf/telegraf.d`, for Telegraf 1.35 or later.',
      'Try it with `telegraf --config snmp.conf --test`, and restart Telegraf.',
    ],
  },
} as const;

export type ConfigTarget = keyof typeof TARGETS;
export const TARGET_NAMES = Object.keys(TARGETS) as ConfigTarget[];
