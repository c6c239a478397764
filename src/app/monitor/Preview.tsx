import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { groupDigits, plural } from '../../model/text';
import type { MonitoringConfig } from '../../monitoring/config';
import { TARGETS, type ConfigTarget } from '../../monitoring/targets';
import { sharedWorker } from '../data/worker-client';
import { ActionButton } from '../ui/ActionButton';
import { copy } from '../ui/clipboard';
import { saveFile } from '../ui/save-file';

/** More would stall the page, and nobody reads them there. */
const MOST_LINES = 2000;

/** A config's file, and how to install it. While it is `stale`, a newer one is on its way. */
export function Preview({
  target,
  config,
  stale,
}: {
  target: ConfigTarget;
  config: MonitoringConfig;
  stale: boolean;
}): ReactNode {
  const { text, objects, modules } = config;
  const { file, install } = TARGETS[target];
  if (!text) return <p className="empty">There is nothing here that {TARGETS[target].label} can monitor.</p>;
  const lines = text.split('\n');
  const saveMibs = async (): Promise<void> =>
    saveFile(
      'mibs.zip',
      await sharedWorker().use('downloads', (downloads) => downloads.bundle(modules)),
      'application/zip',
    );
  return (
    <>
      <div className="toolbar">
        <span role="status" className="walk-summary">
          <strong className="name">{file}</strong>: {plural(objects, 'object')}
        </span>
        {target === 'prometheus-generator' && (
          <ActionButton action={saveMibs} disabled={stale}>
            <Download aria-hidden /> Its MIBs
          </ActionButton>
        )}
        <button disabled={stale} onClick={() => void copy(text, file)}>
          <Copy aria-hidden /> Copy
        </button>
        <button className="primary" disabled={stale} onClick={() => saveFile(file, text, 'text/plain')}>
          <Download aria-hidden /> Download
        </button>
      </div>
      <ol className="install" aria-label="How to install it">
        {install.map((step) => (
          <li key={step}>{step.split('`').map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}</li>
        ))}
      </ol>
      <pre className="config" role="group" aria-label="Preview" aria-busy={stale} tabIndex={0}>
        {lines.slice(0, MOST_LINES).join('\n')}
        {lines.length > MOST_LINES && `\n… and ${groupDigits(lines.length - MOST_LINES)} more lines, in the download`}
      </pre>
    </>
  );
}
