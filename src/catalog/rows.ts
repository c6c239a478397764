/** The lines of a sorted table: fields with tabs between them. A tab sorts before any character of a key. */

export function keyOf(line: string): string {
  const tab = line.indexOf('\t');
  return tab < 0 ? line : line.slice(0, tab);
}

export function backwards(text: string): string {
  const codes: number[] = [];
  for (let at = Math.min(text.length, 1000) - 1; at >= 0; at--) codes.push(text.charCodeAt(at));
  return String.fromCharCode(...codes);
}
