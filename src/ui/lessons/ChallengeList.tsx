import { challengeOf, fitsByHand, openChallenge, tryOwnInstance } from '../../features/by-hand/open-challenge';
import { challenges } from '../../instances/challenges';
import { type Instance, requestsOf } from '../../model/instance';
import { counted } from '../../model/wording';
import { userWork } from '../../session/work';

const sizeOf = (instance: Instance) => counted(requestsOf(instance).length, 'load');

/** The challenges, and the user's own instance if it is small enough, in the look of the list of lessons. */
export function ChallengeList({ onChosen }: { readonly onChosen: () => void }) {
  const { open } = userWork();
  const entries = challenges.map(({ id, label, description, build }, index) => ({
    mark: String(index + 1),
    label,
    description,
    size: sizeOf(build()),
    start: () => openChallenge(id),
  }));
  if (!challengeOf(open) && fitsByHand(open.instance)) {
    const description = 'The instance that you have open.';
    entries.push({ mark: '', label: open.name, description, size: sizeOf(open.instance), start: tryOwnInstance });
  }
  return (
    <ol className="lesson-list" aria-label="Challenges">
      {entries.map(({ mark, label, description, size, start }) => (
        <li key={mark}>
          <button
            type="button"
            className="menu-item"
            onClick={() => {
              start();
              onChosen();
            }}
          >
            <span className="muted">{mark}</span>
            <span>
              <strong>{label}</strong>
              <small>{description}</small>
            </span>
            <small>{size}</small>
          </button>
        </li>
      ))}
    </ol>
  );
}
