import { once } from 'node:events';
import { createServer } from 'node:http';
import { zipSync } from 'fflate';

const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export function zip(files, options) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), options),
  );
}

/** A zip of one file, flagged as encrypted in both of its headers. */
export function encryptedZip(content) {
  const bytes = zip({ 'SECRET-MIB': content });
  bytes[6] |= 1;
  bytes[bytes.lastIndexOf('PK\x01\x02') + 8] |= 1;
  return bytes;
}

/** A mirror of MIB text on loopback. Each answer is a text, or a function of the response. */
export async function startMirror(answers, { cors = true } = {}) {
  const asked = [];
  const server = createServer((request, response) => {
    const name = request.url.split('/').at(-1);
    asked.push(name);
    if (cors) response.setHeader('Access-Control-Allow-Origin', '*');
    const answer = Object.hasOwn(answers, name) ? answers[name] : (notFound) => notFound.writeHead(404).end();
    if (typeof answer === 'function') answer(response);
    else response.end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { host, template: `http://${host}/asn1/{module}`, asked, close: () => server.close().closeAllConnections() };
}
