import { PAGE_BREAK } from './cleanup';

/** Rare characters that the fast path below does not handle. */
// oxlint-disable-next-line no-control-regex
const UNUSUAL = /[\t\r\f\0]|""/;
const SPACE = 32;

/** Removes shared indentation and keeps line breaks. The first line starts at its quote. */
export function dedent(raw: string): string {
  const text = UNUSUAL.test(raw) ? tidy(raw) : raw;
  let end = text.indexOf('\n');
  if (end < 0) return text.trim();
  const lines = [text.slice(0, end).trimEnd()];
  let shared = Infinity;
  for (let start = end + 1; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    let first = start;
    let last = end;
    while (first < last && text.charCodeAt(first) === SPACE) first++;
    while (last > first && text.charCodeAt(last - 1) === SPACE) last--;
    if (first < last) shared = Math.min(shared, first - start);
    lines.push(first < last ? text.slice(start, last) : '');
  }
  for (let at = 1; at < lines.length; at++) lines[at] = lines[at].slice(shared);
  return lines.join('\n').trim();
}

function tidy(raw: string): string {
  let text = raw;
  if (text.includes('\r')) text = text.replace(/\r{1,2}\n|\r/g, '\n');
  if (text.includes(PAGE_BREAK)) text = text.replace(/\n\f(?=\n|$)/g, '');
  if (text.includes('\0')) text = text.replaceAll('\0', '');
  if (text.includes('""')) text = text.replace(/""(\w[^"]*)""/g, '"$1"');
  return text.includes('\t') ? text.split('\n').map(expandIndent).join('\n') : text;
}

function expandIndent(line: string): string {
  const body = line.trim();
  let width = 0;
  for (let at = 0; line[at] === ' ' || line[at] === '\t'; at++) width += line[at] === '\t' ? 8 - (width % 8) : 1;
  return ' '.repeat(width) + body;
}
