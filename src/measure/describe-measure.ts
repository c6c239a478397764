/** What an object's page says about its numbers. */
import { groupBy } from '../model/arrays';
import type { Syntax } from '../model/module';
import type { ObjectNode, ResolvedModule } from '../model/resolved-module';
import { exactAmount, formatAmount } from './format-amount';
import { type Measure, measureOf } from './measure';
import type { RowScale } from './row-scale';
import { type Scale, applyScale, isPlausible } from './scale';

export interface MeasureDescription {
  /** `tenths of a percent: 202 is 20.2%` */
  scale?: string;
  /** Where that is stated. */
  evidence?: string;
  /** The objects whose values give the scale, each with its part in that. */
  objects: { name: string; role: string }[];
  reserved: { numbers: number[]; meaning: string }[];
}

const ROLES: Record<keyof RowScale, string> = {
  unit: 'gives the unit',
  selector: 'says which unit applies',
  prefix: 'gives the power of ten',
  decimals: 'gives the number of decimals',
  divisor: 'gives the divisor',
  blockSize: 'gives the bytes in one unit',
  unclear: 'bears on it, but the MIB does not say how',
};
/** The first that the object can hold, and that makes a plausible value, is the example. */
const EXAMPLES = [202, 2020, 75, 20_200, 5];

export function describeMeasure(view: ResolvedModule, node: ObjectNode): MeasureDescription | undefined {
  const measure = measureOf(view, node);
  if (!measure) return undefined;
  const { scale, byRow = {}, isUnclear, suggested, reserved } = measure;
  const objects = Object.entries<{ name: string }>({ ...byRow }).map(([role, { name }]) => ({
    name,
    role: ROLES[role as keyof RowScale],
  }));
  const described = {
    objects,
    reserved: [...groupBy(reserved.keys(), (number) => reserved.get(number) ?? '')].map(([meaning, numbers]) => ({
      numbers,
      meaning,
    })),
  };
  // Where other objects have a say, what its own text states is at most a part of the scale.
  if (objects.length > 0) return described;
  if (isUnclear) return { ...described, scale: 'not known, as the MIB is not clear about it' };
  if (!scale && suggested && !node.object.units && !view.module.oidList)
    return { ...described, scale: 'not known, as the MIB states no unit' };
  // UNITS "volts" has a line of its own, and needs no second one.
  if (!scale || (scale.factor === 1 && scale.offset === 0 && node.object.units)) return described;
  const example = exampleOf(scale, measure, node.object.syntax);
  return { ...described, scale: example ? `${scale.wording}: ${example}` : scale.wording, evidence: scale.evidence };
}

function exampleOf(scale: Scale, { reserved }: Measure, syntax: Syntax | undefined): string | undefined {
  if (scale.factor === 1 && scale.offset === 0) return undefined;
  const canHold = (number: number): boolean =>
    !reserved.has(number) &&
    (syntax?.ranges?.some(({ min, max }) => Number(min) <= number && number <= Number(max)) ?? true);
  // In Fahrenheit, a room's temperature makes the plainest example.
  const candidates = scale.offset === 0 ? EXAMPLES : [Math.round((25 - scale.offset) / scale.factor)];
  const sent = candidates.find((number) => canHold(number) && isPlausible(applyScale(number, scale), scale.unit));
  if (sent === undefined) return undefined;
  const value = applyScale(sent, scale);
  // "202 is 202 kB" would show nothing.
  const readable = formatAmount(value, scale.unit);
  return `${sent} is ${parseFloat(readable) === sent ? exactAmount(value, scale.unit) : readable}`;
}
