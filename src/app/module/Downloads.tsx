import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ModuleView } from '../../catalog/read/module-view';
import { FORMATS, FORMAT_NAMES, type Format, fileNameFor, isAvailable } from '../../export/formats';
import { isPollable } from '../../model/module';
import { selectionName } from '../../monitoring/selection-name';
import { sharedWorker } from '../data/worker-client';
import { MonitorLink } from '../monitor/MonitorLink';
import { ActionButton } from '../ui/ActionButton';
import { saveFile } from '../ui/save-file';

export function Downloads({ view }: { view: ModuleView }): ReactNode {
  const download = async (format: Format): Promise<void> => {
    const bytes = await sharedWorker().use('downloads', (downloads) =>
      downloads.module(view.name, view.entry.key, format),
    );
    saveFile(fileNameFor(view.name, format), bytes, FORMATS[format].type);
  };
  return (
    <div className="downloads">
      <div role="group" aria-labelledby="download-as">
        <span id="download-as" className="muted">
          <Download aria-hidden />
          <span>Download as:</span>
        </span>
        <span className="segments">
          {FORMAT_NAMES.filter((format) => isAvailable(format, view.module)).map((format) => (
            <ActionButton key={format} title={FORMATS[format].use} action={() => download(format)}>
              {FORMATS[format].label}
            </ActionButton>
          ))}
        </span>
      </div>
      {view.module.objects.some((object) => isPollable(object) || object.kind === 'notification') && (
        <MonitorLink names={[selectionName(view.name, view.rev)]} />
      )}
    </div>
  );
}
