import type { ReactNode } from 'react';
import { plural } from '../../model/text';
import { Notice, Problem } from '../ui/Notice';
import type { Answer } from './client';

/** What had to be worked around, and why a reading ended early. */
export function Outcome({ answer: { notes, error, count } }: { answer: Answer }): ReactNode {
  return (
    <>
      {notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {error && (
        <Problem
          message={count > 0 ? `${error} What was read before that is kept: ${plural(count, 'value')}.` : error}
        />
      )}
    </>
  );
}
