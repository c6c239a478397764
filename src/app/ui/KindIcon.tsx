import {
  Bell,
  BookText,
  Boxes,
  Building2,
  CircleDot,
  Columns3,
  Cpu,
  Folder,
  type LucideIcon,
  Rows3,
  ShieldCheck,
  Table,
  Type,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { TargetKind } from '../../catalog/format';

export type IconKind = TargetKind | 'vendor';

const ICONS: Record<IconKind, LucideIcon> = {
  node: Folder,
  scalar: CircleDot,
  table: Table,
  row: Rows3,
  column: Columns3,
  notification: Bell,
  group: Boxes,
  compliance: ShieldCheck,
  capabilities: Cpu,
  type: Type,
  module: BookText,
  vendor: Building2,
};

export function KindIcon({ kind }: { kind: IconKind }): ReactNode {
  const Icon = ICONS[kind];
  return <Icon className={`kind-icon ${kind}`} aria-hidden />;
}
