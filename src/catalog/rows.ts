/** The lines of a sorted table: a key, a tab, and fields with tabs between them. A tab sorts before any character of a key. */

export function keyOf(line: string): string {
  return line.slice(0, line.indexOf('\t'));
}

export function backwards(text: string): string {
  const codes: number[] = [];
  for (let at = Math.min(text.length, 1000) - 1; at >= 0; at--) codes.push(text.charCodeAt(at));
  return String.fromCharCode(...codes);
}
