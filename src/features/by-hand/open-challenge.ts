import { challenges } from '../../instances/challenges';
import { MOST_REQUESTS_BY_HAND } from '../../instances/challenges/limit';
import { InputError } from '../../model/input-error';
import { type Instance, requestsOf } from '../../model/instance';
import { notify } from '../../services/notices';
import { parseAddress, showView, useNavigation } from '../../session/navigation';
import { fromExample, type OpenInstance } from '../../session/open-instance';
import { noteActivity, onSwitch, useSession } from '../../session/store';
import { leaveLesson, openInstance, userWork } from '../../session/work';

/** A beginner is not started on more than this. */
const MOST_REQUESTS_TO_OFFER = 10;

export const fitsByHand = (instance: Instance): boolean => requestsOf(instance).length <= MOST_REQUESTS_BY_HAND;

export const challengeOf = ({ source, instance }: OpenInstance) =>
  challenges.find(({ id }) => source.kind === 'bundled' && source.id === id && !instance.objective);

/** Shows the user's own instance, to be solved by hand. */
export function tryOwnInstance(): void {
  leaveLesson();
  showView('by-hand');
  const challenge = challengeOf(useSession.getState().open);
  if (!challenge) return;
  history.replaceState(null, '', `#/by-hand?challenge=${challenge.id}`);
  // Left in the address, the challenge would replace later work at the next reload.
  const stopWatching = onSwitch(() => {
    stopWatching();
    if (parseAddress(location.hash).query.get('challenge') === challenge.id)
      history.replaceState(null, '', `#/${useNavigation.getState().view}`);
  });
}

/** A challenge that is open already keeps its run. Throws before it changes anything. */
export function openChallenge(id: string): void {
  const challenge = challenges.find((each) => each.id === id);
  if (!challenge) throw new InputError(`There is no challenge “${id.slice(0, 60)}”. Choose one under Lessons.`);
  const { open } = userWork();
  const isOwnWork = useSession.getState().hasWork && !challengeOf(open);
  if (challengeOf(open) !== challenge) openInstance(fromExample(challenge));
  tryOwnInstance();
  if (isOwnWork)
    notify({
      tone: 'info',
      title: `Your work on ${open.name} is kept`,
      detail: 'It is under Saved in the instance library.',
    });
}

/** Without an id, it means the user's instance if that is small, and else the easiest challenge. */
export function followChallengeAddress(id: string): void {
  // Whatever comes of it, the address no longer asks for anything.
  history.replaceState(null, '', '#/by-hand');
  noteActivity();
  if (!id && requestsOf(userWork().open.instance).length <= MOST_REQUESTS_TO_OFFER) tryOwnInstance();
  else openChallenge(id || challenges[0].id);
}

/** Whether the address asks for a challenge that has yet to open. */
export function awaitsChallenge(open: OpenInstance): boolean {
  const wanted = parseAddress(location.hash).query.get('challenge');
  return wanted !== null && wanted !== challengeOf(open)?.id;
}
