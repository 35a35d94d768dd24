import { expect, test } from 'vitest';
import { defaultExample } from '../../instances/examples';
import { withObjective } from '../../model/objective';
import { signed } from '../../model/wording';
import { Run } from '../../run/run';
import { acceptanceProbability } from '../../solver/acceptance';
import { Grain } from '../../solver/events';
import { operatorsDrawn } from '../../solver/li-lim/operators';
import { propose, realise } from '../../solver/li-lim/random-neighbour';
import { surveyMoves } from '../../solver/li-lim/survey';
import { compileProblem } from '../../solver/problem';
import { createRandom } from '../../solver/random';
import { fromSolution } from '../../solver/route-set';
import { framesOf, scriptWith } from '../../testing/events';
import { randomInstance } from '../../testing/instances';
import { describeHeat, describeSurveyedMove, whyNotTakeable } from './wording';

const town = defaultExample.build();

function neighboursAtEnd(settings, options, instance = town) {
  const run = new Run(instance, scriptWith(settings, options));
  run.advance({ to: 'end' });
  const frame = run.frame();
  return { ...surveyMoves(run.judge(), frame.best), frame };
}

test.each([
  [{}],
  [{ exchange: false }],
  [{ shift: false }],
  [{ scatter: 0.8 }],
  [{}, 'distance'],
  [{ shift: false }, 'distance'],
])('the chance of a worse move is that of the walk’s own draws, with %o', (settings, objective = 'vehicles') => {
  const instance = withObjective({ ...town, fleet: null }, objective);
  const neighbours = neighboursAtEnd({ k: 1, msni: 1, tabu: false, ...settings }, {}, instance);
  const current = fromSolution(compileProblem(instance), neighbours.frame.best);
  const state = {
    drawn: operatorsDrawn(neighbours.frame.settings),
    current,
    random: createRandom(7),
    settings: neighbours.frame.settings,
  };
  const chances = Array.from({ length: 40_000 }, () => realise(state, propose(state))?.distance)
    .filter((delta) => delta > 0)
    .map((delta) => acceptanceProbability(delta, 60));
  const drawn = (100 * chances.reduce((sum, chance) => sum + chance)) / chances.length;
  const told = Number(/(\d+)% of the time/.exec(describeHeat(neighbours, { temperature: 60, settings: {} }))[1]);
  expect(Math.abs(told - drawn)).toBeLessThan(3);
});

test('no chance is given where the walk could draw only moves that are tabu', () => {
  const neighbours = neighboursAtEnd({});
  expect(
    describeHeat(
      { ...neighbours, uphill: neighbours.uphill.filter(({ isTabu }) => isTabu) },
      { temperature: 60, settings: {} },
    ),
  ).toBe('Every worse shift or exchange from here is tabu.');
});

test('a move that the search never draws is given no chance', () => {
  const walked = neighboursAtEnd({ k: 1, msni: 1, tabu: false });
  const ruined = neighboursAtEnd({ iterations: 50 }, { algorithm: 'lns' });
  const outcomeOf = (neighbours, kind) =>
    describeSurveyedMove(
      town,
      neighbours.moves.find(({ operator, delta }) => operator === kind && delta > 0),
      neighbours,
    )[1];
  expect(outcomeOf(walked, 'shift')).toMatch(/p = /);
  expect(outcomeOf(walked, 'rearrange')).toMatch(/never drawn$/);
  expect(outcomeOf(ruined, 'shift')).toMatch(/never drawn$/);
  expect(describeHeat(ruined, { temperature: 60, settings: {} })).toBe('');
});

test('a Δ that includes waiting says how much, on a dot and in the narration', () => {
  const settings = { k: 1, msni: 1, phi: 0.01 };
  const instance = randomInstance();
  const neighbours = neighboursAtEnd(settings, {}, instance);
  const move = neighbours.moves.find(({ delta, distanceChange }) => Math.abs(delta - distanceChange) > 1);
  expect(describeSurveyedMove(instance, move, neighbours)[1]).toContain(
    `(with ${signed(move.delta - move.distanceChange)} for waiting)`,
  );
  const textsOf = (phi) =>
    [...framesOf(instance, scriptWith({ ...settings, draws: 20, phi }), Grain.draw)]
      .map(({ event }) => event?.text)
      .join('\n');
  expect(textsOf(0.01)).toMatch(/for waiting\) at T.*rejected/);
  expect(textsOf(0)).not.toContain('for waiting');
});

test('whenever no move can be taken, there is a reason', () => {
  const frames = [...framesOf(town, scriptWith({ iterations: 30 }, { algorithm: 'lns' }))];
  for (const frame of frames) expect(whyNotTakeable(frame) === '').toBe(frame.canTakeMove);
  expect(frames.map(whyNotTakeable).join()).toMatch(/leave requests out.*accepted or undone/);
});
