/** Colours for one line of SMI at a time, so that only the lines in view cost anything. */

export interface Span {
  text: string;
  style?: 'comment' | 'text' | 'keyword' | 'number' | 'word';
}

const TOKEN = /(--.*)|("[^"]*"?)|(\b(?:[A-Z]+(?:-[A-Z]+)*|\d+)(?![\w-])|::=)|([A-Za-z\d][\w-]*)/g;

/** For each line, whether it starts inside a quoted text. A definition never does, which ends a stray quote's effect. */
export function linesInText(lines: readonly string[], definitions: ReadonlySet<number>): Uint8Array {
  const inText = new Uint8Array(lines.length);
  let open = false;
  lines.forEach((line, at) => {
    if (definitions.has(at + 1)) open = false;
    inText[at] = Number(open);
    for (const [mark] of line.includes('"') ? line.matchAll(/"|--/g) : []) {
      if (mark === '"') open = !open;
      else if (!open) break;
    }
  });
  return inText;
}

export function highlight(line: string, startsInText: boolean): Span[] {
  let at = startsInText ? line.indexOf('"') + 1 || line.length : 0;
  const spans: Span[] = at > 0 ? [{ text: line.slice(0, at), style: 'text' }] : [];
  TOKEN.lastIndex = at;
  for (let match; (match = TOKEN.exec(line)); at = TOKEN.lastIndex) {
    const [text, comment, quoted, keyword] = match;
    spans.push({ text: line.slice(at, match.index) });
    spans.push({
      text,
      style: comment ? 'comment' : quoted ? 'text' : keyword ? (/^\d/.test(text) ? 'number' : 'keyword') : 'word',
    });
  }
  return [...spans, { text: line.slice(at) }];
}
