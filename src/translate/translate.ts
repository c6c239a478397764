/** A walk's lines → objects, instances and values. */
import type { Enterprise } from '../model/enterprise';
import { MAX_WALK_BYTES, MEGABYTE } from '../model/limits';
import { parseOid, suffixOf } from '../model/oid';
import type { Typed } from '../model/resolved-module';
import type { Dictionary } from './dictionary';
import type { IndexValue } from './instance';
import { type ResolvedObject, isUnknown, readInstance } from './resolved-object';
import { type RawValue, UNTYPED, formatInteger, formatOctets, formatText, formatTicks, settle } from './values';
import type { WalkLine } from './walk-lines';

/** An entry of `translate --json`. */
export interface Translation {
  /** Null for a line that could not be read. */
  oid: string | null;
  module?: string;
  name?: string;
  instance?: string;
  index?: IndexValue[];
  value?: string;
  /** The owner of an OID under `enterprises`. */
  enterprise?: Enterprise;
  /** Why the instance does not fit, or the line cannot be read. */
  problem?: string;
  /** No known module has the object: `name`, if any, is only a node above it. */
  unknown?: true;
  line?: number;
  text?: string;
}

export interface Reading {
  line: number;
  oid: string;
  resolved: ResolvedObject | undefined;
  /** For an OID that is no instance of a known object: the top of the unknown subtree. */
  subtree: string;
  enterprise: Enterprise | undefined;
  instance: string;
  value: string | undefined;
  /** The numbers behind a value that is an OID. */
  valueOid?: string;
}

export interface Unreadable {
  line: number;
  text: string;
  reason: string;
}

export interface Listener {
  read(reading: Reading): void;
  unreadable(line: Unreadable): void;
  note?(): void;
}

export const WALK_TOO_LARGE = `it is larger than ${MAX_WALK_BYTES / MEGABYTE} MB, the limit for a walk: split it, or walk a smaller subtree`;

/** Already plain: no leading zeros, and no arc that could be out of range. */
const PLAIN_OID = /^\.?([012](?:\.(?:0|[1-9]\d{0,8})){1,127})$/;

export async function readWalk(lines: Iterable<WalkLine>, dictionary: Dictionary, listener: Listener): Promise<void> {
  for (const entry of lines) {
    if (entry.kind !== 'entry') {
      if (entry.kind === 'note') listener.note?.();
      else listener.unreadable({ line: entry.line, text: entry.text, reason: entry.reason });
      continue;
    }
    const plain = PLAIN_OID.exec(entry.name)?.[1] ?? parseOid(entry.name);
    const {
      oid,
      resolved: named,
      problem = '',
    } = plain ? { oid: plain, resolved: undefined } : await dictionary.toOid(entry.name);
    if (!oid) {
      listener.unreadable({ line: entry.line, text: entry.text, reason: problem });
      continue;
    }
    const meaning = dictionary.known(oid) ?? (await dictionary.lookUp(oid));
    // A name on its own means that very object. But a value reads the same whichever module a walk's tool
    // had for it, although only that module explains how the tool printed it.
    const printedAs = named && named.oid === meaning.resolved?.oid ? named : meaning.resolved;
    const resolved =
      entry.value && printedAs?.object.name === meaning.resolved?.object.name ? meaning.resolved : printedAs;
    const instance = resolved ? suffixOf(oid, resolved.oid) : '';
    const reading: Reading = {
      line: entry.line,
      oid,
      resolved,
      subtree: meaning.prefix,
      enterprise: meaning.enterprise,
      instance,
      value: undefined,
    };
    const value = entry.value && settle(entry.value, printedAs ?? UNTYPED);
    if (value?.form === 'oid') {
      reading.valueOid = (await dictionary.toOid(value.written)).oid;
      reading.value = reading.valueOid ? await dictionary.toName(reading.valueOid) : value.written;
    } else if (value) {
      reading.value = format(value, resolved ?? UNTYPED);
    }
    listener.read(reading);
  }
}

function format(value: Exclude<RawValue, { form: 'oid' | 'untyped' }>, typed: Typed): string {
  switch (value.form) {
    case 'integer':
      return formatInteger(value.digits, typed);
    case 'ticks':
      return formatTicks(value.digits);
    case 'octets':
      return formatOctets(value.octets, typed);
    case 'text':
      return formatText(value.text, typed);
    case 'shown':
      return value.text;
  }
}

export function toTranslation({ oid, resolved, instance, value, enterprise }: Reading): Translation {
  const { index, problem } = resolved
    ? readInstance(resolved, instance)
    : { index: undefined, problem: 'no known module covers it' };
  return {
    oid,
    module: resolved?.module,
    name: resolved?.object.name,
    instance: instance || undefined,
    index,
    value,
    enterprise,
    problem,
    unknown: isUnknown(resolved, instance) || undefined,
  };
}

export function failedTranslation({ line, text, reason }: Unreadable): Translation {
  return { oid: null, problem: reason, line, text };
}

/** One entry for each OID, and one for each line that could not be read. */
export async function translateAll(lines: Iterable<WalkLine>, dictionary: Dictionary): Promise<Translation[]> {
  const translations: Translation[] = [];
  await readWalk(lines, dictionary, {
    read: (reading) => void translations.push(toTranslation(reading)),
    unreadable: (line) => void translations.push(failedTranslation(line)),
  });
  return translations;
}
