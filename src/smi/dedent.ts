import { PAGE_BREAK } from './cleanup';

/** Removes shared indentation and keeps line breaks. The first line starts at its quote. */
export function dedent(raw: string): string {
  const text = raw.includes('""') ? raw.replace(/""(\w[^"]*)""/g, '"$1"') : raw;
  if (!text.includes('\n') && !text.includes('\r')) return text.trim();
  const lines = (text.includes('\r') ? text.replace(/\r+\n?/g, '\n') : text).split('\n');
  let shared = Infinity;
  let kept = 1;
  lines[0] = lines[0].trim();
  for (let at = 1; at < lines.length; at++) {
    if (lines[at] === PAGE_BREAK) continue;
    const line = expandIndent(lines[at].trimEnd());
    if (line) shared = Math.min(shared, line.length - line.trimStart().length);
    lines[kept++] = line;
  }
  let result = lines[0];
  for (let at = 1; at < kept; at++) result += '\n' + lines[at].slice(shared);
  return result.trim();
}

function expandIndent(line: string): string {
  if (!line.includes('\t')) return line;
  const body = line.trimStart();
  let width = 0;
  for (let at = 0; at < line.length - body.length; at++) width += line[at] === '\t' ? 8 - (width % 8) : 1;
  return ' '.repeat(width) + body;
}
