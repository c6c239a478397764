/** Units and factors that other objects give, mostly the columns of the same row. */
import type { Companion } from '../model/companions';
import { nameWords } from '../model/name-words';
import type { ObjectNode, ResolvedModule } from '../model/resolved-module';
import { isInteger } from '../model/syntax';
import { type Scale, wordingOf } from './scale';
import { type Statement, readProse, readUnitText } from './stated-scale';

/** An object whose value is needed. A scalar's has the instance 0, and a column's that of the same row. */
export type ScaleObject = Companion & { isScalar: boolean };

/** Each is there only if the MIB has it. */
export interface RowScale {
  /** Its label or its text is the unit. */
  unit?: ScaleObject;
  /** Its label is an SI prefix, as in RFC 3433. */
  prefix?: ScaleObject;
  /** How many of the number's digits are decimals. */
  decimals?: ScaleObject;
  /** The number is so many times the real value. */
  divisor?: ScaleObject;
  /** One step of the number is so many bytes, as with hrStorageAllocationUnits. */
  blockSize?: ScaleObject;
  /** The description gives a unit for each of its labels, as in "When the type is watts, …". */
  selector?: ScaleObject & { cases: ReadonlyMap<number, Statement> };
  /** It is called a scale or a multiplier, and does not say which way it works. */
  unclear?: ScaleObject;
}

/** The value of a ScaleObject: an integer's digits, or a text. Undefined where it is not at hand. */
export type Beside = (object: ScaleObject) => string | undefined;

const GENERAL_VALUE = /(?:Value|Val|Reading|Level|Capacity|Measured|Current)(?:Int(?:eger)?)?$/;
const SIZE = /(?:Size|Used|Free|Avail(?:able)?)$/;
/** The labels of EntitySensorDataScale, by their numbers: units(9), and a factor of 1000 for each step. */
const UNITS_STEP = 9;
const PREFIXES = ['pico', 'nano', 'micro', 'milli', 'units', 'kilo', 'mega', 'giga', 'tera'];
/** The spelling of the labels of EntitySensorDataType that `readUnitText` would not keep. */
const SENSOR_UNITS = new Map([
  ['voltsAC', 'V AC'],
  ['voltsDC', 'V DC'],
  ['cmm', 'm³/min'],
]);

export function rowScaleOf(view: ResolvedModule, node: ObjectNode): RowScale | undefined {
  const { name, description = '', kind } = node.object;
  const isSensor = view.typeOf({ name }).types.some((type) => type.endsWith('SensorValue'));
  const named = [...new Set(description.match(/\b[a-z]+[A-Z]\w+/g))].flatMap((word) => view.node(word) ?? []);
  const takesFromRow = kind === 'column' && (isSensor || GENERAL_VALUE.test(name) || SIZE.test(name));
  const siblings = takesFromRow || named.length > 0 ? view.siblings(node) : [];
  const isReachable = (other: ObjectNode): boolean => other.object.kind === 'scalar' || siblings.includes(other);
  const scale: RowScale = {};
  for (const other of [...named.filter(isReachable), ...(takesFromRow ? siblings : [])]) {
    const { name: otherName, oid, kind: otherKind } = other.object;
    const object = {
      name: otherName,
      oid: oid ?? undefined,
      isScalar: otherKind === 'scalar',
      ...view.typeOf({ name: otherName }),
    };
    const role = other === node ? undefined : roleOf(object, other.object.description ?? '', description);
    const cases = !role && named.includes(other) ? casesIn(description, object) : undefined;
    if (cases) scale.selector ??= { ...object, cases };
    // A table with several quantities has a unit for each, which starts as that quantity's name does.
    const isMeant = named.includes(other) || isSensor || startsAlike(name, otherName, siblings);
    if (role && isMeant && (role === 'blockSize' || !SIZE.test(name) || role === 'unit')) scale[role] ??= object;
  }
  return Object.keys(scale).length > 0 ? scale : undefined;
}

function roleOf(
  { name, types, syntax }: ScaleObject,
  description: string,
  usersDescription: string,
): Exclude<keyof RowScale, 'selector'> | undefined {
  const hasType = (suffix: string): boolean => types.some((type) => type.endsWith(suffix));
  if (hasType('SensorDataType')) return 'unit';
  if (
    hasType('SensorDataScale') ||
    ['milli', 'kilo'].every((label) => syntax?.values?.some((value) => value.name === label))
  )
    return 'prefix';
  if (hasType('SensorPrecision')) return 'decimals';
  const isNumber = isInteger(syntax?.base) && !syntax?.values;
  if (isNumber && /(?:AllocationUnits?|BlockSize)$/.test(name)) return 'blockSize';
  if (/(?:Units?|UnitsDisplay|UnitString|MeasurementSystem)$/.test(name) && !isNumber && !/Rate|Update/.test(name)) {
    const labels = syntax?.values?.map((value) => value.name);
    return !labels || labels.some((label) => unitOfLabel(label).unit) ? 'unit' : undefined;
  }
  if (isNumber && /(?:DecimalDigits|Decimals?|DecimalPlaces|Precision)$/.test(name) && /decimal/i.test(description))
    return 'decimals';
  if (
    isNumber &&
    /(?:Divisor|Scale)$/.test(name) &&
    (/divi[ds]/i.test(description) || usersDescription.replace(/\s+/g, ' ').includes(`multiplied by ${name} for`))
  )
    return 'divisor';
  return /(?:Scale|Multiplier|Exponent|Divisor|Precision|ScaleFactor|Modifier)$/.test(name) ? 'unclear' : undefined;
}

/** Whether no other value in the row shares more of its name's start with `other` than `name` does. */
function startsAlike(name: string, other: string, siblings: ObjectNode[]): boolean {
  const otherWords = nameWords(other);
  const shared = (each: string): number => {
    const at = nameWords(each).findIndex((word, place) => word !== otherWords[place]);
    return at < 0 ? Infinity : at;
  };
  const values = siblings.filter(({ object }) => object.name !== other && GENERAL_VALUE.test(object.name));
  // Its last two words may be its role, as in `hrStorageAllocationUnits`.
  return shared(name) >= otherWords.length - 2 && values.every(({ object }) => shared(object.name) <= shared(name));
}

/** By the number of each label that a sentence of the description gives a unit for. Undefined unless those differ. */
function casesIn(description: string, { syntax }: ScaleObject): Map<number, Statement> | undefined {
  const cases = new Map<number, Statement>();
  for (const sentence of description.split(/\.\s/)) {
    const words = new Set(sentence.split(/\W+/));
    const meant = syntax?.values?.filter(({ name }) => words.has(name)) ?? [];
    const stated =
      meant.length > 0 && !/other than|except|unless/.test(sentence) ? readProse(sentence, undefined) : undefined;
    if (stated?.unit && !stated.isUnclear) for (const { value } of meant) cases.set(value, stated);
  }
  return new Set([...cases.values()].map(({ quote }) => quote)).size > 1 ? cases : undefined;
}

function unitOfLabel(label: string): Statement {
  const asWritten = readUnitText(label);
  if (asWritten.unit) return asWritten;
  const words = nameWords(label.replace(/dBm/g, 'Dbm')).join(' ');
  return readUnitText(words.replace(/\b(deg(?:rees?)?) ([cf])\b/, '$1$2'));
}

/** `own` is what the object's own text says. Returns the reason if the scale is not known. */
export function scaleInRow(row: RowScale, own: Scale | undefined, beside: Beside): Scale | string {
  const { unit, prefix, decimals, divisor, blockSize, selector, unclear } = row;
  if (unclear) return `the MIB does not say how ${unclear.name} applies`;
  const objects = [selector ?? unit, prefix, decimals, divisor, blockSize].filter((object) => object !== undefined);
  const lacking = objects.find((object) => beside(object) === undefined);
  if (lacking) return `it depends on ${lacking.name}, whose value is not at hand`;
  const numberOf = (object: ScaleObject): number => Number(beside(object));
  const labelOf = (object: ScaleObject): string =>
    object.syntax?.values?.find(({ value }) => value === numberOf(object))?.name ?? beside(object) ?? '';
  const evidence = `its row: ${objects.map((object) => `${object.name} is ${labelOf(object)}`).join(', ')}`;

  const stepsOfPrefix = (object: ScaleObject): number =>
    object.types.some((type) => type.endsWith('SensorDataScale'))
      ? numberOf(object) - UNITS_STEP
      : PREFIXES.includes(labelOf(object))
        ? PREFIXES.indexOf(labelOf(object)) - PREFIXES.indexOf('units')
        : NaN;
  // A negative precision counts the digits that are accurate, and moves no point.
  const power = (prefix ? 3 * stepsOfPrefix(prefix) : 0) - (decimals ? Math.max(0, numberOf(decimals)) : 0);
  const multiple = (Number(`1e${power}`) * (blockSize ? numberOf(blockSize) : 1)) / (divisor ? numberOf(divisor) : 1);
  const isInRange =
    (!prefix || Math.abs(stepsOfPrefix(prefix)) <= 8) && (!decimals || Math.abs(numberOf(decimals)) <= 9);
  if (!isInRange || !(multiple > 0 && multiple < Infinity)) return `${evidence}, which is no scale`;
  if (blockSize) return { factor: multiple, offset: 0, unit: 'B', wording: wordingOf(multiple, 'bytes'), evidence };
  const naming = selector ?? unit;
  if (!naming) {
    if (own && own.factor !== 1) return 'both its row and its own text give a factor';
    return {
      factor: multiple,
      offset: 0,
      unit: own?.unit ?? '',
      wording: wordingOf(multiple, own?.wording ?? ''),
      evidence,
    };
  }

  const label = labelOf(naming);
  const stated = selector ? (selector.cases.get(numberOf(selector)) ?? { quote: '' }) : unitOfLabel(label);
  const symbol = SENSOR_UNITS.get(label) ?? stated.unit?.unit;
  if (!symbol || stated.isUnclear) return `${naming.name} is ${label || 'empty'}, which is no known unit`;
  // The object's own text may give the factor, and leave only the unit to the row.
  const ownMultiple = objects.length === 1 && own?.unit === '' ? own.factor : 1;
  const steps = multiple * (stated.multiple ?? 1) * ownMultiple;
  const { factor = 1, offset = 0, name = symbol } = stated.unit ?? {};
  return {
    factor: steps * factor,
    offset,
    unit: symbol,
    wording: wordingOf(steps, name),
    evidence: ownMultiple === 1 ? evidence : `${evidence}; and ${own?.evidence}`,
  };
}
