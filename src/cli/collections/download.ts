/** Streams a URL to a file. */
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { ProxyError } from '../../fetch/failures';
import { MAX_COLLECTION_DOWNLOAD_BYTES, MEGABYTE } from '../../model/limits';
import { formatBytes, groupDigits } from '../../model/text';
import { causeOf, proxiedFetch } from '../input/proxied-fetch';
import { Failure, showProgress } from '../printing/terminal';

const TOO_LARGE = `it is larger than ${groupDigits(MAX_COLLECTION_DOWNLOAD_BYTES / MEGABYTE)} MB, the limit for a collection's download`;

export async function downloadTo(file: string, url: string): Promise<void> {
  const { host } = new URL(url);
  const response = await proxiedFetch(url).catch((error: unknown) => {
    throw new Failure(
      `${host} ${error instanceof ProxyError ? error.message : `could not be reached: ${causeOf(error)}`}`,
    );
  });
  const total = Number(response.headers.get('content-length')) || undefined;
  if (!response.ok || !response.body || (total ?? 0) > MAX_COLLECTION_DOWNLOAD_BYTES) {
    await response.body?.cancel();
    throw new Failure(response.ok && total ? TOO_LARGE : `${host} answered with HTTP ${response.status}`);
  }
  await pipeline(counted(response.body, total, host), createWriteStream(file));
}

async function* counted(
  body: ReadableStream<Uint8Array>,
  total: number | undefined,
  host: string,
): AsyncGenerator<Uint8Array> {
  const reader = body.getReader();
  let size = 0;
  try {
    for (;;) {
      const { value } = await reader.read().catch((error: unknown) => {
        throw new Failure(`the connection to ${host} was cut after ${formatBytes(size)}: ${causeOf(error)}`);
      });
      if (!value) return;
      size += value.length;
      if (size > MAX_COLLECTION_DOWNLOAD_BYTES) throw new Failure(TOO_LARGE);
      showProgress({ label: `Downloading ${Math.floor(size / 1e6)} MB`, fraction: total && Math.min(1, size / total) });
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
