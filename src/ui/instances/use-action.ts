import { useState } from 'react';
import { messageOf } from '../../model/input-error';
import { Remediable } from '../../services/file-reports';
import type { Notice } from '../../services/notices';
import { wasCancelled } from '../../services/reader-tasks';

export interface Failure {
  readonly message: string;
  readonly actions?: readonly NonNullable<Notice['action']>[];
}

/** Runs what a dialog's button does, and keeps its failure for the dialog to show: a notice would lie behind it. */
export function useAction() {
  const [pending, setPending] = useState(0);
  const [failure, setFailure] = useState<Failure | null>(null);
  const run = async (action: () => unknown) => {
    setPending((count) => count + 1);
    setFailure(null);
    try {
      await action();
    } catch (error) {
      const actions = error instanceof Remediable ? [error.action, error.otherAction].filter((each) => !!each) : [];
      if (!wasCancelled(error)) setFailure({ message: messageOf(error), actions });
    } finally {
      setPending((count) => count - 1);
    }
  };
  return { busy: pending > 0, failure, run };
}
