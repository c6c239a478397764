/**
 * Module files as text: JSON, and after it the descriptions, with a separator before each.
 * Escaping them as JSON strings, and repeating each inherited syntax, took most of a build's time.
 */
import type { Syntax } from '../model/module';
import type { ModuleFile } from './format';

/** JSON never has it unescaped, and the compiler removes it from texts. */
export const SEPARATOR = '\0';

type PackedObject = { syntax?: Syntax | number; description?: string | 0 };

function objectsOf({ module, objects }: ModuleFile): PackedObject[] {
  return [
    ...module.objects,
    ...objects.map(([, object]) => object),
    ...module.types.flatMap(({ members = [] }) => members),
  ];
}

/** Changes `file`, which cannot be used afterwards. Replacing fields in place keeps their order for exports. */
export function packModule(file: ModuleFile): string {
  const texts = [''];
  const syntaxes: Syntax[] = [];
  const places = new Map<Syntax | number, number>();
  for (const object of objectsOf(file)) {
    const { syntax, description } = object;
    if (typeof syntax === 'object') {
      if (!places.has(syntax)) {
        places.set(syntax, syntaxes.length);
        syntaxes.push(syntax);
      }
      object.syntax = places.get(syntax);
    }
    if (description) {
      texts.push(description);
      object.description = 0;
    }
  }
  texts[0] = JSON.stringify([file, syntaxes]);
  return texts.join(SEPARATOR);
}

export function unpackModule(text: string): ModuleFile {
  const texts = text.split(SEPARATOR);
  const [file, syntaxes] = JSON.parse(texts[0]) as [ModuleFile, Syntax[]];
  let next = 1;
  for (const object of objectsOf(file)) {
    if (typeof object.syntax === 'number') object.syntax = syntaxes[object.syntax];
    if (object.description === 0) object.description = texts[next++];
  }
  return file;
}
