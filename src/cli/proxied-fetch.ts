/** `fetch` that honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Node's own does not. */
import { getProxyForUrl } from 'proxy-from-env';
import { Agent, Pool, ProxyAgent, fetch as undiciFetch } from 'undici';

/** A download that sends nothing for this long has stalled. */
const TIMEOUTS = { headersTimeout: 120_000, bodyTimeout: 120_000 };

function proxyFor(origin: string): string {
  const proxy = getProxyForUrl(origin);
  // A proxy written with no scheme speaks plain http, as curl has it. The library gives it the scheme of the target.
  const bare = proxy.replace(/^https:\/\//, '');
  return bare !== proxy && Object.values(process.env).includes(bare) ? `http://${bare}` : proxy;
}

// The choice is made for each origin, as a redirect may lead to one that NO_PROXY treats differently.
const dispatcher = new Agent({
  factory(origin): Pool | ProxyAgent {
    const proxy = proxyFor(String(origin));
    // Like curl, ask for plain http by its full URL. Many proxies allow a tunnel to port 443 only.
    return proxy ? new ProxyAgent({ uri: proxy, proxyTunnel: false, ...TIMEOUTS }) : new Pool(origin, TIMEOUTS);
  },
});

export const proxiedFetch = ((url: string, init?: object) =>
  undiciFetch(url, { ...init, dispatcher })) as unknown as typeof fetch;
