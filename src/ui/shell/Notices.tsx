import { X } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { dismiss, type Notice, useNotices } from '../../services/notices';
import { AmongNotices } from '../common/NoticePlace';

export function Notices() {
  const { notices, lastHiddenId = 0 } = useNotices();
  return (
    <AmongNotices>
      <div aria-live="polite">
        {/* The latest comes first, where it is in sight even if they must be scrolled. */}
        {notices
          .filter(({ id }) => id > lastHiddenId)
          .toReversed()
          .map((notice) => (
            <NoticeRow key={notice.id} {...notice} />
          ))}
      </div>
    </AmongNotices>
  );
}

function NoticeRow({ id, tone, title, detail, action, otherAction }: Notice) {
  const words = useRef<HTMLParagraphElement>(null);
  const [isCut, setCut] = useState(false);
  const [isWhole, setWhole] = useState(false);
  useEffect(() => {
    // The button stays: it may push an action to the next line, and the words would fit and be cut by turns.
    const observer = new ResizeObserver(
      ([{ target }]) => target.scrollHeight > target.clientHeight + 1 && setCut(true),
    );
    if (words.current) observer.observe(words.current);
    return () => observer.disconnect();
  }, []);
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <div className="notice-body">
        <p ref={words} className={isWhole ? 'notice-words whole' : 'notice-words'}>
          <strong>{title}</strong> {detail && <span>{detail}</span>}
        </p>
        {(isCut || isWhole) && (
          <button type="button" className="button quiet" onClick={() => setWhole(!isWhole)}>
            {isWhole ? 'Less' : 'More'}
          </button>
        )}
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
      <button type="button" className="button quiet" aria-label="Dismiss" onClick={() => dismiss(id)}>
        <X />
      </button>
    </div>
  );
}
