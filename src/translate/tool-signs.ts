/** What an input as a whole shows about how Net-SNMP was run. One line often cannot. */
import type { Entry } from './input/items';
import type { Tool } from './parse-printed';
import type { ResolvedObject } from './resolved-object';

export class ToolSigns {
  /** By module: Net-SNMP may have had some MIBs and not others. */
  private readonly hadMib = new Map<string, boolean>();
  private printsHex = false;
  /** By module and type: it loses the hint of a type that a module imports in a way that it does not follow. */
  private readonly bareTexts = new Set<string>();
  private quotedTexts = 0;

  /** `named` is the object whose name the line has, if any. */
  observe({ name, value }: Entry, printedAs: ResolvedObject | undefined, named: ResolvedObject | undefined): void {
    // BITS are in hex even with -Oa.
    const isHex = value?.form === 'octets' && value.type === 'OCTET STRING' && !value.asText;
    if (isHex && printedAs?.syntax?.base !== 'BITS') this.printsHex = true;
    if (!printedAs) return;
    const printed = value?.form === 'printed' && !value.plain ? value : undefined;
    const hasHint = printedAs.syntax?.base === 'OCTET STRING' && printedAs.syntax.displayHint !== undefined;
    const isBare = hasHint && printed !== undefined && !printed.quoted;
    if (isBare) this.bareTexts.add(kindOf(printedAs));
    else if (hasHint && printed) this.quotedTexts++;
    if (named === printedAs || isBare || (printed?.type === 'INTEGER' && /^[a-z][\w-]*\(/.test(printed.text)))
      this.hadMib.set(printedAs.module, true);
    else if (
      !this.hadMib.has(printedAs.module) &&
      (named || name.startsWith('iso') || (hasHint && value?.form === 'octets'))
    )
      this.hadMib.set(printedAs.module, false);
  }

  toolOf(printedAs: ResolvedObject | undefined): Tool {
    return {
      hadMib: printedAs && this.hadMib.get(printedAs.module),
      printsHex: this.printsHex,
      printsBareText: this.bareTexts.has(kindOf(printedAs)) || (this.quotedTexts === 1 ? undefined : false),
    };
  }
}

function kindOf(object: ResolvedObject | undefined): string {
  return `${object?.module} ${object?.syntax?.type}`;
}
