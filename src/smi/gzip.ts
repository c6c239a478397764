export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Sees the size so far and the first bytes, and stops the work by throwing a RangeError. */
export type Guard = (size: number, head: Uint8Array) => void;

export async function gunzip(bytes: Uint8Array, guard?: Guard): Promise<Uint8Array> {
  // Small pieces go in, because one piece may come out a thousand times as large.
  const piece = guard ? 1 << 16 : bytes.length;
  let sent = 0;
  const input = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (sent >= bytes.length) controller.close();
      else {
        const start = sent;
        sent += piece;
        controller.enqueue(bytes.slice(start, sent));
      }
    },
  });
  const reader = input.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      size += next.value.length;
      guard?.(size, chunks[0]);
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
  return concat(chunks);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
