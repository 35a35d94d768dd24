import { Pause, Play, RotateCcw } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { describeMethod } from '../../experiments/differences';
import { letterOf, type RunSnapshot } from '../../experiments/run-snapshot';
import { shortResult } from '../../experiments/terms';
import { openRun } from '../../features/experiment/open-run';
import { pinAll } from '../../features/experiment/pins';
import {
  holdRace,
  lineUp,
  methodOf,
  type Racer,
  setMethod,
  setSpeed,
  setUpRace,
  startRace,
  useRace,
} from '../../features/experiment/race';
import { describeGap } from '../../model/gap';
import { compareScores, objectiveOf } from '../../model/objective';
import { counted, fixed, plain } from '../../model/wording';
import { SPEEDS } from '../../session/player/player-state';
import { CaveatNote } from '../caveats/CaveatNote';
import { Segmented } from '../common/Segmented';
import { useStarted } from '../common/use-started';
import { RouteMap } from '../map/RouteMap';
import { MethodForm } from './MethodForm';
import { Overlay } from './Overlay';
import { figureExports } from './pictures/figure';
import { RunTag } from './RunTag';
import { raceFigure } from './race-figure';
import { sceneOfRacer } from './race-scene';

/** The maps draw every frame by themselves; figures and curves need no more than this. */
const REDRAW_MS = 120;
const SIDES = [0, 1].map((slot) => ({ value: slot, label: `Run ${letterOf(slot)}` }));

const takeSnapshots = () => useRace.getState().racers.map((racer) => racer.snapshot());

function useSnapshots(): (RunSnapshot | null)[] {
  const [snapshots, setSnapshots] = useState(takeSnapshots);
  useEffect(() => {
    let timer = 0;
    const redraw = () => {
      timer = 0;
      setSnapshots(takeSnapshots());
    };
    const subscriptions = useRace.getState().racers.map(({ player }) =>
      player.store.subscribe(() => {
        timer ||= window.setTimeout(redraw, REDRAW_MS);
      }),
    );
    return () => {
      clearTimeout(timer);
      for (const unsubscribe of subscriptions) unsubscribe();
      holdRace();
    };
  }, []);
  return snapshots;
}

export default function Race() {
  return useStarted(setUpRace) && <RaceTrack />;
}

function RaceTrack() {
  const { racers } = useRace();
  const snapshots = useSnapshots();
  return (
    <>
      <RaceForm />
      <section className="experiment-main race" aria-label="Race">
        <div className="race-maps">
          {racers.map((racer) => (
            <Lane key={racer.slot} racer={racer} snapshot={snapshots[racer.slot]} />
          ))}
        </div>
        <div className="bar">
          <p className="conclusion wide">{standingOf(snapshots)}</p>
          <button
            type="button"
            className="button compact"
            disabled={snapshots.includes(null)}
            onClick={() => pinAll(snapshots)}
          >
            Pin both
          </button>
        </div>
        <CaveatNote subjects={snapshots.flatMap((snapshot) => snapshot?.subject ?? [])} />
        <Overlay
          title="Race"
          exports={figureExports('Maps', 'race-maps', () => raceFigure(standingOf(snapshots)))}
          lines={snapshots.flatMap((snapshot, slot) => (snapshot ? { ...snapshot, slot } : []))}
        />
      </section>
    </>
  );
}

function standingOf([a, b]: readonly (RunSnapshot | null)[]): string {
  if (!a || !b) return 'Set the two sides, then press Start race.';
  const ended = a.goal.to === 'end' && b.goal.to === 'end';
  const objective = objectiveOf(a.subject.instance);
  const order = compareScores(objective, a.score, b.score);
  if (order === 0) return ended ? 'A dead heat.' : 'They are level.';
  const [first, second, gap] =
    order < 0
      ? ['A', 'B', describeGap(objective, b.score, a.score)]
      : ['B', 'A', describeGap(objective, a.score, b.score)];
  const margin = gap === 'equal' ? 'on duration or waiting' : `with ${second} at ${gap}`;
  return ended ? `${first} wins, ${margin}. One race may be luck: try a sweep.` : `${first} leads, ${margin}.`;
}

function RaceForm() {
  const { racers } = useRace();
  const [side, setSide] = useState(0);
  const [a, b] = racers.map(({ player }) => player.store);
  const { store } = racers[side].player;
  const method = {
    algorithm: useStore(store, (state) => state.script.algorithm),
    settings: useStore(store, (state) => state.settings),
  };
  const speed = useStore(a, (state) => state.speed);
  const isRunning = [useStore(a, (state) => state.status), useStore(b, (state) => state.status)].includes('Running');
  return (
    <section className="experiment-side" aria-label="Design">
      <div className="parameters design">
        <Segmented label="Side" options={SIDES} value={side} onChange={setSide} />
        <MethodForm key={side} method={method} onChange={(next) => setMethod(side, next)} />
      </div>
      <footer className="stack">
        <select aria-label="Pace" value={speed} onChange={({ target }) => setSpeed(Number(target.value))}>
          {SPEEDS.map((value) => (
            <option key={value} value={value}>
              {value === Infinity ? 'Full speed, a core each' : `${counted(value, 'move')} a second each`}
            </option>
          ))}
        </select>
        <div className="bar">
          <button type="button" className="button primary wide" onClick={isRunning ? holdRace : startRace}>
            {isRunning ? <Pause /> : <Play />}
            {isRunning ? 'Hold race' : 'Start race'}
          </button>
          <button
            type="button"
            className="button"
            aria-label="Back to the start"
            title="Back to the start"
            onClick={() => lineUp()}
          >
            <RotateCcw />
          </button>
        </div>
      </footer>
    </section>
  );
}

function Lane({ racer, snapshot }: { readonly racer: Racer; readonly snapshot: RunSnapshot | null }) {
  const { slot, player } = racer;
  const instance = useStore(player.store, (state) => state.instance);
  const scene = useMemo(() => sceneOfRacer(racer), [racer]);
  const name = `Run ${letterOf(slot)}`;
  return (
    <section aria-label={name}>
      <header>
        <h2 title={describeMethod(methodOf(racer))}>
          <RunTag slot={slot} /> {describeMethod(methodOf(racer))}
        </h2>
        <p className="bar">
          {snapshot ? (
            <button
              type="button"
              className="run-link"
              title="Open this run"
              onClick={() => openRun(snapshot.subject, `${name} of the race`, snapshot)}
            >
              {shortResult(snapshot.subject.instance, snapshot.score)}
            </button>
          ) : (
            <span className="muted">No solution yet</span>
          )}
          <span className="small muted">
            {snapshot &&
              `${snapshot.goal.to === 'end' ? 'ended at ' : ''}step ${plain(snapshot.steps)} · ${fixed(snapshot.seconds)} s`}
          </span>
        </p>
      </header>
      <RouteMap instance={instance} source={scene} label={`Map of run ${letterOf(slot)}`} />
    </section>
  );
}
