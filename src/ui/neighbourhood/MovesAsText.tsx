import { takeSurveyedMove, useNeighbours } from '../../features/pictures/neighbourhood';
import { usePlayer } from '../../session/watch';
import { Dialog } from '../common/Dialog';
import { CountsTable } from './CountsTable';
import { describeSurvey, describeSurveyedMove, whyNotTakeable } from './wording';

const MOST_MOVES = 200;

/** The dots as a list, from which a keyboard can take a move too. */
export function MovesAsText({ onClose }: { readonly onClose: () => void }) {
  const neighbours = useNeighbours((state) => state.neighbours);
  const instance = usePlayer((state) => state.instance);
  const moves = neighbours?.moves.toSorted((a, b) => a.excessChange - b.excessChange || a.delta - b.delta) ?? [];
  const obstacle = neighbours && moves.length > 0 ? whyNotTakeable(neighbours.frame) : '';
  return (
    <Dialog title="The neighbourhood as a table" width={46} onClose={onClose}>
      <p>
        {neighbours ? describeSurvey(neighbours) : 'Pause on a solution that serves every request to see its moves.'}
        {moves.length > MOST_MOVES && ` These are the best ${MOST_MOVES}.`}
      </p>
      {neighbours && <CountsTable survey={neighbours} />}
      {obstacle && <p>{obstacle}</p>}
      {neighbours && moves.length > 0 && (
        <table className="table text-form" aria-label="Feasible moves">
          <tbody>
            {moves.slice(0, MOST_MOVES).map((move) => {
              const [what, outcome] = describeSurveyedMove(instance, move, neighbours);
              const take = () => {
                takeSurveyedMove(neighbours, move);
                onClose();
              };
              return (
                <tr key={what}>
                  <th scope="row">{what}</th>
                  <td className="words">{outcome}</td>
                  <td>
                    <button
                      type="button"
                      className="button"
                      aria-label={`Take it: ${what}`}
                      title={obstacle || undefined}
                      disabled={Boolean(obstacle)}
                      onClick={take}
                    >
                      Take it
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </Dialog>
  );
}
