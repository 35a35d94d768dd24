import { useLibrary } from '../../state/library/store';
import './progress.css';

export function JobProgress({ className = '' }: { readonly className?: string }) {
  const job = useLibrary((state) => state.job);
  if (!job) return null;
  return (
    <div className={`job ${className}`}>
      <span>{job.label}…</span>
      <progress aria-label="Progress" value={job.share ?? undefined} />
      <button type="button" className="button quiet" onClick={job.cancel}>
        Cancel
      </button>
    </div>
  );
}
