import { X } from 'lucide-react';
import { dismiss, useNotices } from '../../services/notices';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ id, tone, title, detail, action, otherAction }) => (
        <div key={id} className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
          <div>
            <strong>{title}</strong>
            {detail && <p>{detail}</p>}
            {action && (
              <div className="notice-actions">
                {[action, otherAction].map(
                  (each) =>
                    each && (
                      <button
                        key={each.label}
                        type="button"
                        className="button"
                        onClick={() => {
                          dismiss(id);
                          each.run();
                        }}
                      >
                        {each.label}
                      </button>
                    ),
                )}
              </div>
            )}
          </div>
          <button type="button" className="button quiet" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X />
          </button>
        </div>
      ))}
    </div>
  );
}
