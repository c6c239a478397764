import { ArrowRightLeft, FolderOpen, ListTree } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSignal } from '../data/signal';
import { Link } from '../routing/Link';
import { visit } from '../routing/history';
import { SearchBox } from '../search/SearchBox';
import { ThemeSwitch } from './ThemeSwitch';

interface Props {
  /** Undefined on a page with no tree. */
  drawerOpen: boolean | undefined;
  onDrawer(): void;
}

export function Header({ drawerOpen, onDrawer }: Props): ReactNode {
  const { page } = useSignal(visit).address;
  const skip = (): void => document.querySelector('main')?.focus();
  return (
    <header className="top">
      <button className="skip" onClick={skip}>
        Skip to the content
      </button>
      <Link to={{}} className="brand" aria-label="MIB Atlas">
        <img src="./icon.svg" alt="" width="22" height="22" />
        <span>MIB Atlas</span>
      </Link>
      <SearchBox />
      <nav aria-label="Tools">
        {drawerOpen !== undefined && (
          <button
            className="icon-button drawer-button"
            aria-label="OID tree"
            aria-expanded={drawerOpen}
            onClick={onDrawer}
          >
            <ListTree />
          </button>
        )}
        <Link
          to={{ page: 'translate' }}
          aria-label="Translate"
          aria-current={page === 'translate' ? 'page' : undefined}
        >
          <ArrowRightLeft />
          <span>Translate</span>
        </Link>
        <Link to={{ page: 'my-mibs' }} aria-label="My MIBs" aria-current={page === 'my-mibs' ? 'page' : undefined}>
          <FolderOpen />
          <span>My MIBs</span>
        </Link>
        <ThemeSwitch />
      </nav>
    </header>
  );
}
