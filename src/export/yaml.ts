import { SCALAR_STYLE, dump, visit } from 'js-yaml';
import type { Module } from '../model/module';

/** Strings that Ruby's Psych, or another reader of YAML 1.1, takes for a symbol, a number, a date or a truth value. */
const RETYPED =
  /^(?::.|[-+]?(?:\d[\d,_:]*(?:\.[\d,_]*)?|\.[\d_]+)(?:e[-+]?\d+)?$|[-+]?0[xbo][\da-f,_]+$|-?\d{4}-\d\d?-\d\d?(?:$|[t ]+\d)|(?:yes|no|true|false|on|off|null|[-+]?\.(?:inf|nan))$)/i;

/** Every string reads back as that string, in YAML 1.1 and 1.2. The maps named `numberKeysIn` have numbers for keys. */
export function toYaml(data: unknown, { numberKeysIn }: { numberKeysIn?: string } = {}): string {
  return dump(data, {
    noRefs: true,
    skipInvalid: true,
    lineWidth: -1,
    transform: (documents) =>
      visit(documents, (node) => {
        for (const { key, value } of numberKeysIn && node.kind === 'mapping' ? node.items : []) {
          if (key.kind !== 'scalar' || key.value !== numberKeysIn || value.kind !== 'mapping') continue;
          for (const item of value.items) if (item.key.kind === 'scalar') item.key.tag = 'tag:yaml.org,2002:int';
        }
        if (
          node.kind === 'scalar' &&
          node.tag.endsWith('str') &&
          !node.value.includes('\n') &&
          RETYPED.test(node.value)
        )
          node.style = /^[ -~]*$/.test(node.value) ? SCALAR_STYLE.SINGLE_QUOTED : SCALAR_STYLE.DOUBLE_QUOTED;
      }),
  });
}

export function moduleYaml(module: Module): string {
  return toYaml(module);
}
