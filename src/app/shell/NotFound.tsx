import { type ReactNode, useCallback } from 'react';
import type { Query } from '../../catalog/search/query';
import { shorten } from '../../model/text';
import { useAsync } from '../data/use-async';
import { sharedWorker } from '../data/worker-client';
import { Link } from '../routing/Link';
import type { Page } from '../routing/page';
import { HitList } from '../search/HitList';
import { Problem } from '../ui/Notice';

export function notFound(title: string, explanation?: ReactNode, tree?: ReactNode): Page {
  const main = (
    <article className="page">
      <h1>{shorten(title, 200)}</h1>
      {explanation ?? (
        <p>
          Use the search above, or start from the <Link to={{}}>home page</Link>.
        </p>
      )}
    </article>
  );
  return { title: shorten(title, 80), main, tree };
}

/** The nearest names to one that is not known: of the name, or else of ever shorter starts of it. */
export function Suggestions({ name, kind }: { name: string } & Pick<Query, 'kind'>): ReactNode {
  const { value, error, retry } = useAsync(
    useCallback(async () => {
      for (let text = name.slice(0, 100); ; text = text.slice(0, Math.floor(text.length * 0.7))) {
        const results = await sharedWorker().run((remote) => remote.search({ text, kind, limit: 8 }));
        // Hits that merely share a word with it are no similar names.
        const hits = results.hits.filter(({ missing }) => !missing);
        if (hits.length > 0 || text.length < 5) return { ...results, hits };
      }
    }, [name, kind]),
  );
  if (error) return <Problem message={`No similar names could be looked up. ${error}`} retry={retry} />;
  if (!value?.hits.length) return null;
  return (
    <section>
      <h2>{kind ? 'Modules with similar names' : 'In all modules'}</h2>
      <HitList results={value} />
    </section>
  );
}
