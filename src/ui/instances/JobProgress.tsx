import { useReaderTask } from '../../services/reader-tasks';
import './progress.css';

export function JobProgress({ className = '' }: { readonly className?: string }) {
  const job = useReaderTask((state) => state.task);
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
