import { messageOf } from '../model/input-error';
import { objectivePhrase } from '../model/objective-wording';
import { dismiss, notify, useNotices } from '../services/notices';
import type { OpenInstance } from '../session/open-instance';
import { onSwitch, useSession } from '../session/store';
import { openInstance } from '../session/work';

/** Opens an instance that the user picked. If that drops the objective which they chose, it offers it again. */
export function openChosen(wanted: OpenInstance): void {
  const { open, setAside } = useSession.getState();
  const { objective, vehicleCost } = open.instance;
  openInstance(wanted);
  if (setAside || !objective || wanted.instance.objective) return;
  const choice = { objective, vehicleCost };
  const run = () =>
    import('./change-objective')
      .then(({ changeObjective }) => changeObjective(choice))
      .catch((error) => notify({ tone: 'error', title: 'The objective was not changed', detail: messageOf(error) }));
  notify({
    tone: 'info',
    title: `${wanted.name} ranks by fewest vehicles`,
    detail: `Your objective was ${objectivePhrase(choice)}.`,
    action: { label: 'Keep my objective', run },
  });
  const { lastId } = useNotices.getState();
  const stopWatching = onSwitch(() => {
    stopWatching();
    dismiss(lastId);
  });
}
