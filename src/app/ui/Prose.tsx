import { Fragment, type ReactNode, useMemo } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { Link } from '../routing/Link';
import { referenceAddress } from '../routing/address';
import { type Block, proseBlocks } from './prose-blocks';

interface Props {
  text: string | undefined;
  view: ModuleView;
  /** The name of what is described, which is not made a link. */
  self?: string;
}

/** Words with a capital inside. Objects named `system` or `at` would otherwise turn up everywhere. */
const NAME = /(\b[A-Za-z][a-z\d-]*[A-Z]\w*(?:-\w+)*)/;

export function Prose({ text, view, self }: Props): ReactNode {
  const runs = useMemo(() => runsOf(proseBlocks(text ?? '')), [text]);
  if (!text) return null;
  const linked = (words: string): ReactNode =>
    words.split(NAME).map((word, at) => {
      const reference = at % 2 === 1 && word !== self ? view.resolve(word) : undefined;
      return reference ? (
        <Link key={at} to={referenceAddress(view, reference)}>
          {word}
        </Link>
      ) : (
        word
      );
    });
  return (
    <div className="prose">
      {runs.map((run, at) => (
        <Fragment key={at}>
          {run[0].form === 'paragraph' && <p>{linked(run[0].text)}</p>}
          {run[0].form === 'drawing' && <pre tabIndex={0}>{run.map((block) => block.text).join('\n\n')}</pre>}
          {run[0].form === 'item' && (
            <ul>
              {run.map((block, item) => (
                <li key={item}>
                  {block.form === 'item' && (
                    <span className={block.marker.length > 8 ? 'marker long' : 'marker'}>{block.marker}</span>
                  )}{' '}
                  <span>{linked(block.text)}</span>
                </li>
              ))}
            </ul>
          )}
        </Fragment>
      ))}
    </div>
  );
}

/** Items in a row make one list, and drawings in a row one drawing. */
function runsOf(blocks: Block[]): Block[][] {
  const runs: Block[][] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (last && block.form !== 'paragraph' && last[0].form === block.form) last.push(block);
    else runs.push([block]);
  }
  return runs;
}
