/** `fetch` that honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Node's own does not. */
import { BlockList, isIP } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { Agent, Pool, ProxyAgent, fetch as undiciFetch } from 'undici';
import { ProxyError } from '../../fetch/failures';

/** A download that sends nothing for this long has stalled. */
const TIMEOUTS = { headersTimeout: 120_000, bodyTimeout: 120_000 };

/** The empty string for none. */
function proxyFor(url: string): string {
  const proxy = isInExemptRange(new URL(url).hostname) ? '' : getProxyForUrl(url);
  // A proxy written with no scheme speaks plain http, as curl has it. The library gives it the scheme of the target.
  const bare = proxy.replace(/^https:\/\//, '');
  return bare !== proxy && Object.values(process.env).includes(bare) ? `http://${bare}` : proxy;
}

/** NO_PROXY may have ranges such as 10.0.0.0/8, which the library does not read. As in curl, a name is not resolved for this. */
function isInExemptRange(hostname: string): boolean {
  const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');
  const ranges = new BlockList();
  for (const entry of (process.env.no_proxy || process.env.NO_PROXY || '').split(/[,\s]/)) {
    const [, network = '', length] = /^\[?([\da-f.:]+)\]?(?:\/(\d+))?$/i.exec(entry) ?? [];
    const bits = familyOf(network) === 'ipv6' ? 128 : 32;
    if (isIP(network) && Number(length ?? bits) <= bits)
      ranges.addSubnet(network, Number(length ?? bits), familyOf(network));
  }
  const address = hostname.replace(/^\[|\]$/g, '');
  return isIP(address) !== 0 && ranges.check(address, familyOf(address));
}

/** Without the user and the password that it may have. */
function nameOf(proxy: string): string {
  return proxy.replace(/\/\/.*@/, '//').replace(/\/$/, '');
}

// The choice is made for each origin, as a redirect may lead to one that NO_PROXY treats differently.
const dispatcher = new Agent({
  factory(origin): Pool | ProxyAgent {
    const proxy = proxyFor(String(origin));
    if (!proxy) return new Pool(origin, TIMEOUTS);
    if (!/^https?:\/\//i.test(proxy)) throw new Error('only http and https proxies work, not SOCKS');
    // Like curl, ask for plain http by its full URL. Many proxies allow a tunnel to port 443 only.
    return new ProxyAgent({ uri: proxy, proxyTunnel: false, ...TIMEOUTS });
  },
});

/** `fetch` says only "fetch failed". The reason is at the end of a chain of causes. */
export function causeOf(error: unknown): string {
  const { cause, message, code } = error as NodeJS.ErrnoException;
  return cause instanceof Error ? causeOf(cause) : message || (code ?? 'no reason was given');
}

export const proxiedFetch = (async (url: string, init?: { signal?: AbortSignal }) => {
  try {
    return await undiciFetch(url, { ...init, dispatcher });
  } catch (error) {
    const proxy = !init?.signal?.aborted && proxyFor(url);
    throw proxy ? new ProxyError(`could not be reached through the proxy ${nameOf(proxy)}: ${causeOf(error)}`) : error;
  }
}) as unknown as typeof fetch;
