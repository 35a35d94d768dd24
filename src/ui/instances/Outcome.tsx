import type { ReactNode } from 'react';
import { JobProgress } from './JobProgress';
import type { Failure } from './use-action';

const bringIntoView = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });

/** How a dialog's action is getting on, or why it failed. `children` are further ways out. */
export function Outcome({ failure, children }: { readonly failure: Failure | null; readonly children?: ReactNode }) {
  if (!failure) return <JobProgress />;
  return (
    <div className="failure" role="alert" ref={bringIntoView}>
      <p>{failure.message}</p>
      {!!failure.actions?.length && (
        <div className="notice-actions">
          {failure.actions.map(({ label, run }) => (
            <button key={label} type="button" className="button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      )}
      {children}
    </div>
  );
}
