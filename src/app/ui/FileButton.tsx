import { type ReactNode, useRef } from 'react';

interface Props {
  label: string;
  choose: 'file' | 'files' | 'folder';
  primary?: boolean;
  onChosen(files: FileList | null): void;
}

export function FileButton({ label, choose, primary, onChosen }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button className={primary ? 'primary' : undefined} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={choose !== 'file'}
        {...(choose === 'folder' && { webkitdirectory: '' })}
        onChange={({ target }) => {
          onChosen(target.files);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </>
  );
}
