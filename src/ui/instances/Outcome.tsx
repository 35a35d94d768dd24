import type { ReactNode } from 'react';
import { JobProgress } from './JobProgress';
import type { Failure } from './use-action';

/** How a dialog's action is getting on, or why it failed. `children` are further ways out. */
export function Outcome({ failure, children }: { readonly failure: Failure | null; readonly children?: ReactNode }) {
  if (!failure) return <JobProgress />;
  return (
    <div className="failure" role="alert">
      <p>{failure.message}</p>
      {failure.action && (
        <button type="button" className="button" onClick={failure.action.run}>
          {failure.action.label}
        </button>
      )}
      {children}
    </div>
  );
}
