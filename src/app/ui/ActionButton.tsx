import { type ComponentProps, type ReactNode, useState } from 'react';
import { messageOf } from '../../model/text';
import { showToast } from '../shell/Toast';

/** A button for work that takes a moment and may fail. */
export function ActionButton({
  action,
  ...rest
}: { action(): Promise<unknown> } & ComponentProps<'button'>): ReactNode {
  const [busy, setBusy] = useState(false);
  const run = (): void => {
    if (busy) return;
    setBusy(true);
    action()
      .catch((error: unknown) => showToast(`That did not work. ${messageOf(error)}`))
      .finally(() => setBusy(false));
  };
  return <button aria-busy={busy} onClick={run} {...rest} />;
}
