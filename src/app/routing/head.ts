import { firstSentence } from '../../model/text';
import { atlas } from '../data/atlas';
import { hrefOf } from './address';
import type { Page } from './page';

const SITE = 'MIB Atlas';
const DEFAULT_DESCRIPTION = document.querySelector('meta[name=description]')?.getAttribute('content') ?? '';

function setTag(tag: 'meta' | 'link', name: string, value: string | undefined): void {
  const [key, field] = tag === 'meta' ? ['name', 'content'] : ['rel', 'href'];
  document.head.querySelector(`${tag}[${key}=${name}]`)?.remove();
  if (value !== undefined)
    document.head.append(Object.assign(document.createElement(tag), { [key]: name, [field]: value }));
}

/** The title, description and canonical link of the page that is shown. */
export async function describePage({ title, description, canonical }: Page): Promise<void> {
  document.title = title === SITE ? SITE : `${title} · ${SITE}`;
  setTag('meta', 'description', firstSentence(description, 300) || DEFAULT_DESCRIPTION);
  setTag('meta', 'robots', canonical ? undefined : 'noindex');
  const manifest = await atlas.manifest().catch(() => undefined);
  setTag('link', 'canonical', canonical && new URL(hrefOf(canonical), manifest?.baseUrl ?? location.href).href);
}
