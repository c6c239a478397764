import { shorten } from '../model/text';
import type { Cursor } from './cursor';

const LOWER_FIRST = /^[a-z][A-Za-z\d-]*$/;
const UPPER_FIRST = /^[A-Z][A-Za-z\d-]*$/;

/** Reports a name that RFC 2578, section 3.1, does not allow. It is kept as written. */
export function checkName(cursor: Cursor, name: string, offset: number, role: 'object' | 'type' | 'label'): void {
  if ((role === 'type' ? UPPER_FIRST : LOWER_FIRST).test(name)) return;
  const odd = /[^A-Za-z\d-]/.exec(name)?.[0];
  const fault = odd ? `has "${odd}" in it` : `starts with "${name[0]}"`;
  cursor.report('bad-name', `the ${role} "${shorten(name, 80)}" ${fault}`, offset);
}
