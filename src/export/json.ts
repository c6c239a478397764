import type { Module } from '../model/module';

export function moduleJson(module: Module): string {
  return `${JSON.stringify(module, undefined, 2)}\n`;
}
