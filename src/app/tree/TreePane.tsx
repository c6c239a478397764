import { ChevronRight } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type NodeApi, type NodeRendererProps, type RowRendererProps, Tree, type TreeApi } from 'react-arborist';
import { Link } from '../routing/Link';
import type { Address } from '../routing/address';
import { navigate } from '../routing/history';
import { FilterBox, matcher } from '../ui/Filter';
import { type IconKind, KindIcon } from '../ui/KindIcon';
import './tree.css';

export interface TreeItem {
  id: string;
  name: string;
  kind: IconKind;
  to: Address;
  oid?: string;
  /** The arcs from its parent in the tree. */
  arc?: string;
  retired?: boolean;
  /** Empty for a branch that has not been loaded yet. */
  children?: TreeItem[];
}

interface Props {
  label: string;
  filterLabel: string;
  items: readonly TreeItem[];
  selected: string | undefined;
  initiallyOpen: Record<string, boolean>;
  onToggle?(id: string): void;
  children?: ReactNode;
}

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 34 : 26;

export function TreePane({ label, filterLabel, items, selected, initiallyOpen, onToggle, children }: Props): ReactNode {
  const [filter, setFilter] = useState('');
  const term = useDeferredValue(filter.trim());
  const match = useMemo(() => {
    const matches = matcher(term);
    return ({ data }: NodeApi<TreeItem>): boolean => matches(`${data.name.toLowerCase()} ${data.oid ?? ''}`);
  }, [term]);
  const tree = useRef<TreeApi<TreeItem>>(undefined);
  const box = useRef<HTMLDivElement>(null);
  const [height, setHeight] = useState(0);
  const [noMatch, setNoMatch] = useState(false);

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const observer = new ResizeObserver(() => setHeight(element.clientHeight));
    observer.observe(element);
    setHeight(element.clientHeight);
    return () => observer.disconnect();
  }, []);
  const shown = height > 0;
  useEffect(() => {
    setNoMatch(term !== '' && tree.current?.visibleNodes.length === 0);
    const api = tree.current;
    const at = api?.indexOf(selected ?? null) ?? -1;
    const inView = api && at >= Math.max(0, api.visibleStartIndex) && at <= Math.max(api.visibleStopIndex, 10);
    if (shown && selected && !term && !inView) void api?.scrollTo(selected, 'center');
  }, [shown, selected, term]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const api = tree.current;
    const inFilter = event.target instanceof HTMLInputElement;
    if (event.key === 'Enter' && !inFilter && api?.focusedNode) navigate(api.focusedNode.data.to);
    if (inFilter && (event.key === 'ArrowDown' || event.key === 'Enter')) {
      event.preventDefault();
      api?.focus(api.visibleNodes.find(match) ?? null);
    }
    if (event.key === 'Escape' && filter) {
      event.stopPropagation();
      setFilter('');
    }
  };
  return (
    <div className="tree-pane" onKeyDown={onKeyDown}>
      <FilterBox label={filterLabel} value={filter} onChange={setFilter} />
      {children}
      {noMatch && <p className="empty">Nothing here matches.</p>}
      <div className="tree-box" ref={box}>
        {shown && items.length > 0 && (
          <Tree<TreeItem>
            ref={tree}
            aria-label={label}
            data={items}
            width="100%"
            height={height}
            rowHeight={ROW_HEIGHT}
            indent={12}
            overscanCount={4}
            openByDefault={false}
            initialOpenState={initiallyOpen}
            selection={selected}
            searchTerm={term}
            searchMatch={match}
            disableDrag
            disableDrop
            disableEdit
            disableMultiSelection
            disableDeselectOnClick
            onToggle={onToggle}
            onActivate={({ data }) => navigate(data.to)}
            renderRow={Row}
          >
            {Item}
          </Tree>
        )}
      </div>
    </div>
  );
}

function Row({ node, attrs, innerRef, children }: RowRendererProps<TreeItem>): ReactNode {
  const { tree } = node;
  const entry = node.isSelected || node.rowIndex === Math.max(0, tree.visibleStartIndex);
  return (
    <div
      {...attrs}
      ref={innerRef}
      className="tree-row"
      style={{ ...attrs.style, minWidth: 0 }}
      tabIndex={entry ? 0 : -1}
      aria-expanded={node.isInternal ? node.isOpen : undefined}
      aria-posinset={node.childIndex + 1}
      aria-setsize={node.parent?.children?.length}
      onFocus={(event) => {
        event.stopPropagation();
        if (!node.isFocused) tree.focus(node, { scroll: false });
      }}
    >
      {children}
    </div>
  );
}

function Item({ node, style }: NodeRendererProps<TreeItem>): ReactNode {
  const { name, kind, to, arc, retired } = node.data;
  return (
    <div className="tree-item" style={style}>
      <span className={node.isOpen ? 'twist open' : 'twist'} onClick={() => node.toggle()} aria-hidden>
        {node.isInternal && <ChevronRight />}
      </span>
      <Link to={to} tabIndex={-1} title={name} className={retired ? 'retired' : undefined} onClick={() => node.open()}>
        <KindIcon kind={kind} />
        <span className="tree-name">
          <bdi>{name}</bdi>
        </span>
        <span className="arc" aria-hidden>
          {arc}
        </span>
      </Link>
    </div>
  );
}
