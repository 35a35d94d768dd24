import { messageOf } from '../../model/input-error';
import { notify } from '../../services/notices';

/** A handler for a button, whose failure becomes a notice with this title. */
export const reporting = (title: string, action: () => unknown) => async (): Promise<void> => {
  try {
    await action();
  } catch (error) {
    notify({ tone: 'error', title, detail: messageOf(error) });
  }
};
