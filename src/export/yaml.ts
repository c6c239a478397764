import { dump } from 'js-yaml';
import type { Module } from '../model/module';

export function moduleYaml(module: Module): string {
  return dump(module, { noRefs: true, lineWidth: -1 });
}
