import { walkFrom } from '../../src/translate/read-walk';
import { reportOf } from '../../src/translate/report';
import { toTranslation } from '../../src/translate/translation';

/** The ways to read a walk, given as text or as bytes, with one atlas. */
export function readersOf(atlas) {
  const read = (input) => walkFrom(Buffer.from(input), atlas);
  return {
    read,
    translate: async (input) => (await read(input)).lines.map(toTranslation),
    report: async (input) => reportOf(await read(input)),
  };
}
