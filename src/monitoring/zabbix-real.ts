/** The items and triggers that store one series in its real unit, and alert on a failed part. */
import type { Formula, Term } from '../health/reading';
import { listSome, oneLine } from '../model/text';
import { type Metric, qualifiedName } from './plan';
import { type Series, discardedOf } from './series';
import { type Reading, type Step, asText, numberSteps, readingOf, step } from './zabbix-item';

/** An item, before it has its row and its UUID. */
export interface RealItem {
  /** Without the row. */
  key: string;
  what: string;
  /** Undefined for a calculated item. */
  metric: Metric | undefined;
  reading: Reading;
  /** For a calculated item. `keyOf` adds the row to a key. */
  formula?: (keyOf: (key: string) => string) => string;
}

export interface RealTrigger {
  says: string;
  priority: 'HIGH' | 'AVERAGE' | 'WARNING';
  /** `last` is the item's latest value, and `before` the one before that. */
  expression: (last: string, before: string) => string;
  recovery?: (last: string) => string;
}

/** Discovery gives each row's block size this name. */
export const BLOCK_SIZE_MACRO = '{#BLOCKSIZE}';

const IF_OPER_STATUS = '1.3.6.1.2.1.2.2.1.8';
/** Zabbix puts a prefix such as k or m before any unit that does not start with "!". */
const UNITS: Record<string, string | undefined> = {
  'bit/s': 'bps',
  rpm: '!rpm',
  dBm: '!dBm',
  dB: '!dB',
  dBmV: '!dBmV',
};

/** `key` is the series' own. `metricOf` finds the others that a share is worked out from. */
export function realItems(
  metric: Metric,
  series: Series | undefined,
  key: string,
  metricOf: (oid: string) => Metric | undefined,
): RealItem[] {
  const what = series?.what ?? metric.real?.words ?? metric.name;
  const { formula, unit } = series ?? {};
  if (!formula) return [{ key, what, metric, reading: withShortText(readingOf(metric), metric) }];
  if (formula.kind !== 'share') return [{ key, what, metric, reading: realReading(metric, formula, unit) }];

  const terms = [...new Set([...formula.whole, ...formula.part].map(({ oid }) => oid))].flatMap(
    (oid) => metricOf(oid) ?? [],
  );
  const inBytes = terms.every((term) => {
    const bytes = bytesFormula(term);
    return bytes?.kind === 'blocks' ? metricOf(bytes.sizeOid) : bytes;
  });
  const keyOfTerm = (oid: string): string => (oid === metric.resolved.oid ? key : `${key}.${metricOf(oid)?.name}`);
  const parts = terms.map((term): RealItem => {
    const own = (inBytes && bytesFormula(term)) || ({ kind: 'linear', factor: 1, offset: 0 } as const);
    return {
      key: keyOfTerm(term.resolved.oid),
      what: term.real?.words ?? term.name,
      metric: term,
      reading: realReading(term, own, inBytes ? 'B' : undefined),
    };
  });
  const calculate: RealItem['formula'] = (keyOf) => {
    const sum = (some: Term[]): string =>
      some
        .map(({ oid, weight }) => {
          const times = inBytes || Math.abs(weight) === 1 ? '' : `${Math.abs(weight)}*`;
          return `${weight < 0 ? '-' : '+'}${times}last(//${keyOf(keyOfTerm(oid))})`;
        })
        .join('')
        .slice(1);
    // Where the total is 0 this divides by 1, so that the item stays supported.
    return `100*(${sum(formula.part)})/max(${sum(formula.whole)},1)`;
  };
  const description = `Worked out from ${terms.map(({ name }) => name).join(', ')}.`;
  const reading: Reading = { delay: '1m', value_type: 'FLOAT', units: '%', description };
  return [{ key: `${key}.percent`, what: `${what} (%)`, metric: undefined, reading, formula: calculate }, ...parts];
}

function bytesFormula({ resolved: { measure } }: Metric): Formula | undefined {
  const sizeOid = measure?.byRow?.blockSize?.oid;
  if (sizeOid) return { kind: 'blocks', sizeOid };
  return measure?.scale?.unit === 'B' && !measure.byRow
    ? { kind: 'linear', factor: measure.scale.factor, offset: 0 }
    : undefined;
}

function realReading(metric: Metric, formula: Formula, unit: string | undefined): Reading {
  const reserved = discardedOf(metric.resolved);
  const discard: Step = { ...step('NOT_MATCHES_REGEX', `^(?:${reserved.join('|')})$`), error_handler: 'DISCARD_VALUE' };
  const steps = [
    ...(formula.kind === 'lastPercentage' ? [] : numberSteps(metric)),
    ...(reserved.length > 0 ? [discard] : []),
    ...stepsOf(formula),
  ];
  const units = unit && (UNITS[unit] ?? unit);
  return withShortText(
    { delay: '1m', value_type: 'FLOAT', units, preprocessing: steps.length > 0 ? steps : undefined },
    metric,
    true,
  );
}

function stepsOf(formula: Formula): Step[] {
  switch (formula.kind) {
    case 'linear': {
      const { factor, offset } = formula;
      if (offset !== 0) return [step('JAVASCRIPT', `return ${offset} + ${factor} * value;`)];
      return factor === 1
        ? []
        : [step('MULTIPLIER', factor.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 12 }))];
    }
    case 'dBm':
      // With no light there is no value in dBm, and null stores none.
      return [
        step(
          'JAVASCRIPT',
          `return value > 0 ? 10 * Math.log(${Number((1000 * formula.factor).toPrecision(12))} * value) / Math.LN10 : null;`,
        ),
      ];
    case 'blocks':
      return [step('MULTIPLIER', BLOCK_SIZE_MACRO)];
    case 'lastPercentage':
      return [{ type: 'REGEX', parameters: [String.raw`([\d.]+) ?%[^%]*$`, '\\1'], error_handler: 'DISCARD_VALUE' }];
    case 'share':
      return [];
  }
}

/** An item's name is in words, so its description names the object. A MIB's sentence on its own unit would mislead once scaled. */
function withShortText(reading: Reading, { resolved }: Metric, isScaled = false): Reading {
  const source = qualifiedName(resolved);
  const text = isScaled
    ? `${source}, stored in its real unit.`
    : `${source}. ${oneLine(reading.description ?? '').slice(0, 400)}`;
  return { ...reading, description: asText(text.trim()) };
}

export function triggersOf({ real, resolved }: Metric): RealTrigger[] {
  // Most ports that are down are not in use, so only one that goes down is a problem.
  if (resolved.oid === IF_OPER_STATUS)
    return [
      {
        says: 'has gone down',
        priority: 'AVERAGE',
        expression: (last, before) => `${last}=2 and ${before}=1`,
        recovery: (last) => `${last}<>2`,
      },
    ];
  return (['failed', 'warning'] as const).flatMap((state): RealTrigger[] => {
    const bad = real?.states?.filter((named) => named.state === state) ?? [];
    if (bad.length === 0) return [];
    const labels = bad.length > 3 ? listSome(bad.map(({ name }) => name)) : bad.map(({ name }) => name).join(' or ');
    return [
      {
        says: `is ${asText(labels).slice(0, 120)}`,
        priority: state === 'failed' ? 'HIGH' : 'WARNING',
        expression: (last) => bad.map(({ value }) => `${last}=${value}`).join(' or '),
      },
    ];
  });
}
