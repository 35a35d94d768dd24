// Keeps a survey of the moves from the solution shown, for as long as a picture wants it.

import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { servesAll } from '../../model/checker';
import { withRoutes } from '../../model/edits';
import { compareScores, costOf, objectiveOf } from '../../model/objective';
import type { Solution } from '../../model/solution';
import type { ExplainedEvent, Frame } from '../../run/frame';
import { awaitsReplay } from '../../run/frame';
import { momentShown, momentSource } from '../../session/moment-shown';
import type { Preview } from '../../session/pictures';
import { setPreview, usePictures } from '../../session/pictures';
import { verdictOf } from '../../session/verdict';
import { player, useWatch } from '../../session/watch';
import { algorithmById } from '../../solver/algorithms';
import { Mark } from '../../solver/events';
import { priceOf } from '../../solver/li-lim/events';
import type { MoveSurvey, SurveyedMove } from '../../solver/li-lim/survey';
import { replayStep } from './replayer';

/** Someone who holds Step down is not looking at each neighbourhood. */
const SETTLE_MS = 10;
/** Finding the next move means replaying the run, which is not worth more computing time than this. */
const LONGEST_REPLAY_SECONDS = 5;

export interface Neighbours extends MoveSurvey {
  readonly frame: Frame;
  readonly solution: Solution;
  /** The move that the search makes next from this solution, once it is known. */
  readonly next?: SurveyedMove;
}

export const useNeighbours = create<{ readonly neighbours: Neighbours | null }>(() => ({ neighbours: null }));

/** The solution to survey, or why there is none. */
export function surveySubject(): { frame: Frame; solution: Solution } | 'running' | 'incomplete' | 'unreplayed' {
  const { frame, status } = player.state;
  const { solution, isSketch } = momentShown();
  if (status === 'Running') return 'running';
  if (!frame || isSketch || !servesAll(verdictOf(player.state.instance, solution))) return 'incomplete';
  return awaitsReplay(frame) ? 'unreplayed' : { frame, solution };
}

/** The move of an event, if it is an operator's. `from` is the solution before it. */
export function moveOf(
  event: ExplainedEvent | null,
  from: Solution,
  { settings, script }: Frame,
): SurveyedMove | undefined {
  if (!event?.change || !('operator' in event)) return undefined;
  const { instance } = player.state;
  const [before, after] = [from, withRoutes(from, event.change.after)].map((routes) => verdictOf(instance, routes));
  const objective = objectiveOf(instance);
  const judged = algorithmById(script.algorithm).costOf ?? costOf;
  const change = { vehicles: after.vehicles - before.vehicles, distance: after.distance - before.distance };
  return {
    operator: event.operator as string,
    requests: event.requests ?? [],
    routes: event.change.after,
    delta: judged(objective, after, settings) - judged(objective, before, settings),
    ...priceOf(objective, change, after.vehicles),
    isBetter: compareScores(objective, after, before) < 0,
    isTabu: (event.marks & Mark.tabu) !== 0,
  };
}

async function addNextMove(neighbours: Neighbours, signal: AbortSignal): Promise<void> {
  const { frame, solution } = neighbours;
  const isKnowable = algorithmById(frame.script.algorithm).usesPairMoves && frame.seconds <= LONGEST_REPLAY_SECONDS;
  if (!isKnowable || frame.ending || solution !== frame.current) return;
  const { instance } = player.state;
  const later = await replayStep(frame.step + 1, signal).catch(() => null);
  if (signal.aborted || instance !== player.state.instance) return;
  const next = later?.event?.change?.made ? moveOf(later.event, solution, frame) : undefined;
  if (next) useNeighbours.setState({ neighbours: { ...neighbours, next } });
}

/** Null if the solution shown cannot be surveyed, or the run moves on meanwhile. */
export async function surveyShown(): Promise<Neighbours | null> {
  const subject = surveySubject();
  if (typeof subject === 'string') return null;
  const { neighbours } = useNeighbours.getState();
  if (neighbours?.frame === subject.frame && neighbours.solution === subject.solution) return neighbours;
  const survey = await player.surveyMoves(subject.solution);
  return survey && { ...asStaged(survey), ...subject };
}

/** A lesson shows only what it speaks of, and the tabu set comes late. */
export function asStaged(survey: MoveSurvey): MoveSurvey {
  const { staging } = usePictures.getState();
  const hidesTabu = staging && !staging.panels.includes('tabu');
  const allowed = <Move>(move: Move) => ({ ...move, isTabu: false });
  return hidesTabu ? { ...survey, moves: survey.moves.map(allowed), uphill: survey.uphill.map(allowed) } : survey;
}

/** Call it when the picture comes into view. The result ends the surveys. */
export function followNeighbours(): () => void {
  let asked: { subject: ReturnType<typeof surveySubject>; cancel: AbortController } | null = null;
  const survey = async (signal: AbortSignal) => {
    // A command that changes nothing may still interrupt a survey.
    for (let tries = 0; tries < 3 && !signal.aborted; tries++) {
      const neighbours = await surveyShown();
      if (!neighbours || signal.aborted) continue;
      useNeighbours.setState({ neighbours });
      return addNextMove(neighbours, signal);
    }
  };
  const follow = () => {
    const subject = surveySubject();
    if (asked && shallow(asked.subject, subject)) return;
    asked?.cancel.abort();
    asked = { subject, cancel: new AbortController() };
    const { signal } = asked.cancel;
    setPreview(null);
    // The old dots stay while the new ones are found, unless there will be none.
    if (typeof subject === 'string') useNeighbours.setState({ neighbours: null });
    else setTimeout(() => survey(signal), SETTLE_MS);
  };
  const unsubscribe = momentSource.subscribe(follow);
  follow();
  return () => {
    unsubscribe();
    asked?.cancel.abort();
    useNeighbours.setState({ neighbours: null });
    setPreview(null);
  };
}

export function previewOfMove({ solution }: Neighbours, { routes, requests }: SurveyedMove): Preview {
  const before = solution.filter(({ vehicle }) => routes.some((route) => route.vehicle === vehicle));
  return { change: { before, after: routes, made: false }, requests };
}

export async function takeSurveyedMove(
  { frame, solution }: Neighbours,
  { routes, requests }: SurveyedMove,
): Promise<void> {
  if (frame !== player.state.frame || !frame.canTakeMove) return;
  const fromBest = solution !== frame.current;
  await player.takeMove({ requests, routes: withRoutes(solution, routes), ...(fromBest && { fromBest }) });
  // Any sooner, the map would pass through a solution that the user never saw.
  useWatch.setState({ shown: 'current' });
}
