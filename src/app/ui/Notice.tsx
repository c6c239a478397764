import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

export function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="notice">
      <Info aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function Problem({ message, retry }: { message: ReactNode; retry?: () => void }): ReactNode {
  return (
    <div className="notice problem" role="alert">
      <TriangleAlert aria-hidden />
      <div>{message}</div>
      {retry && <button onClick={retry}>Retry</button>}
    </div>
  );
}
