import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../model/text';
import { droppedFiles } from '../my-mibs/dropped-files';
import { navigate, visit } from '../routing/history';
import type { Incoming } from '../worker/incoming-files';
import { showToast } from './Toast';

async function isWalk(files: Incoming[]): Promise<boolean> {
  if (visit.get().address.page !== 'translate' || files.length !== 1 || /\.(zip|t?gz|tar)$/i.test(files[0].path))
    return false;
  return !/DEFINITIONS\s*::=/.test(await files[0].content.slice(0, 100_000).text());
}

async function take(dropped: Promise<Incoming[]>): Promise<void> {
  const files = await dropped;
  if (await isWalk(files)) return (await import('../translate/walk')).openWalk(files[0].content, files[0].path);
  if (visit.get().address.page !== 'my-mibs') navigate({ page: 'my-mibs' });
  await (await import('../my-mibs/actions')).addFiles(files);
}

/** Takes files dropped anywhere on the page. */
export function DropZone(): ReactNode {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop')
        take(droppedFiles(event.dataTransfer)).catch((error: unknown) =>
          showToast(`The files could not be read: ${messageOf(error)}`),
        );
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, handle, listening);
    return () => listening.abort();
  }, []);
  if (!over) return null;
  return (
    <div className="drop-zone">
      <strong>
        Drop {visit.get().address.page === 'translate' ? 'a walk, or MIBs' : 'MIB files, folders or archives'}
      </strong>
      Nothing leaves this browser.
    </div>
  );
}
