import { useEffect, useState } from 'react';
import { messageOf } from '../../model/input-error';

/** The answer to a memoised question, or the cause of its failure. Neither while it is being worked out. */
export function useAnswer<Answer>(question: (signal: AbortSignal) => Promise<Answer>) {
  const [reply, setReply] = useState<{ question?: unknown; answer?: Answer; failure?: string }>({});
  useEffect(() => {
    const asking = new AbortController();
    question(asking.signal).then(
      (answer) => asking.signal.aborted || setReply({ question, answer }),
      (error) => asking.signal.aborted || setReply({ question, failure: messageOf(error) }),
    );
    return () => asking.abort();
  }, [question]);
  return reply.question === question ? reply : {};
}
