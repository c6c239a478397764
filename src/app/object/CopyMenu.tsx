import { Menu, MenuButton, MenuItem } from '@szhsin/react-menu';
import { ChevronDown, Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { copy } from '../ui/clipboard';

/** `choices` are what can be copied, by its label. */
export function CopyMenu({ choices }: { choices: Record<string, string | null | undefined> }): ReactNode {
  const button = (
    <MenuButton>
      <Copy aria-hidden /> Copy <ChevronDown aria-hidden />
    </MenuButton>
  );
  return (
    <Menu
      menuButton={button}
      menuClassName="menu"
      aria-label="Copy as"
      gap={4}
      align={matchMedia('(max-width: 760px)').matches ? 'end' : 'start'}
      boundingBoxPadding="8"
      unmountOnClose
    >
      {Object.entries(choices).map(
        ([label, text]) =>
          text && (
            <MenuItem key={label} onClick={() => void copy(text)}>
              {label} <span className="name muted">{text}</span>
            </MenuItem>
          ),
      )}
    </Menu>
  );
}
