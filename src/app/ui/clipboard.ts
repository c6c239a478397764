import { showToast } from '../shell/Toast';

/** `what` stands for a text that is too long to repeat. */
export async function copy(text: string, what = text): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) return showToast(`The browser refused to copy ${what}`);
  }
  showToast(`Copied ${what}`);
}

/** For plain http, where there is no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, className: 'unseen' });
  document.body.append(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  focused?.focus();
  return copied;
}
