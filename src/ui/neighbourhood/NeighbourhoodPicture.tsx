import type { MouseEvent, PointerEvent } from 'react';
import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Neighbours } from '../../features/pictures/neighbourhood';
import {
  followNeighbours,
  previewOfMove,
  surveySubject,
  takeSurveyedMove,
  useNeighbours,
} from '../../features/pictures/neighbourhood';
import { momentSource } from '../../session/moment-shown';
import { setPreview, usePictures } from '../../session/pictures';
import { usePlayer } from '../../session/watch';
import { AwaitingReplay } from '../common/AwaitingReplay';
import { PaneControls } from '../common/PaneControls';
import type { Sheet } from '../drawing/sheet';
import { usePainting } from '../drawing/use-painting';
import { nearest } from '../map/hit-test';
import { CountsTable } from './CountsTable';
import type { DotLayout } from './dot-layout';
import { layOutDots } from './dot-layout';
import { MovesAsText } from './MovesAsText';
import { marksAmong } from './marks';
import { paintNeighbourhood } from './paint-neighbourhood';
import { describeHeat, describeSurvey, describeSurveyedMove, whyNotTakeable } from './wording';
import './neighbourhood.css';

/** In rem: how near to a dot the pointer has to be. */
const REACH = 1.2;

/** What the search could do next, and how likely each move is. */
export default function NeighbourhoodPicture() {
  useEffect(followNeighbours, []);
  const neighbours = useNeighbours((state) => state.neighbours);
  const obstacle = useSyncExternalStore(momentSource.subscribe, () => {
    const subject = surveySubject();
    return typeof subject === 'string' ? subject : null;
  });
  const notes = {
    running: 'Pause to see every move that the search could make from here.',
    incomplete:
      'Once every request is served on time, this shows each move that the search could make next, and how likely it is.',
  };
  return (
    <section className="picture neighbourhood" aria-label="Neighbourhood">
      <PaneControls name="Neighbourhood" table={MovesAsText} />
      {obstacle === 'unreplayed' && <AwaitingReplay what="neighbours" />}
      {obstacle && obstacle !== 'unreplayed' && <p className="placeholder small picture-note">{notes[obstacle]}</p>}
      {!obstacle && neighbours && <Dots neighbours={neighbours} />}
    </section>
  );
}

function Dots({ neighbours }: { readonly neighbours: Neighbours }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const instance = usePlayer((state) => state.instance);
  const layout = useRef<DotLayout>(null);
  /** A finger cannot hover, so its first tap on a dot only shows the move. */
  const isFirstTap = useRef(false);
  const [pointedDot, setPointedDot] = useState<DotLayout['dots'][number] | null>(null);
  const pointed = pointedDot && neighbours.moves.includes(pointedDot.move) ? pointedDot : null;
  const paint = (sheet: Sheet) => {
    layout.current = layOutDots(sheet, instance, neighbours);
    const { lanesTop, laneHeight, hasTable } = layout.current;
    const section = canvas.current?.parentElement;
    section?.style.setProperty('--lane', `${laneHeight}px`);
    section?.style.setProperty('--lanes-top', `${lanesTop}px`);
    section?.toggleAttribute('data-narrow', !hasTable);
    paintNeighbourhood(sheet, { layout: layout.current, ...marksAmong(neighbours), pointed: pointed?.move ?? null });
  };
  const painting = usePainting(canvas, paint, usePictures);

  const point = (dot: typeof pointedDot) => {
    if (dot?.move === pointed?.move) return;
    setPointedDot(dot);
    setPreview(dot && previewOfMove(neighbours, dot.move));
  };
  const dotAt = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent) =>
    nearest(
      layout.current?.dots ?? [],
      ({ spot: [x, y] }) => Math.hypot(x - offsetX, y - offsetY),
      REACH * (painting.sheet?.palette.rem ?? 0),
    );
  const press = (event: PointerEvent) => {
    isFirstTap.current = dotAt(event)?.move !== pointed?.move;
    point(dotAt(event));
  };
  const canTake = neighbours.frame.canTakeMove;
  const [what, outcome] = pointed ? describeSurveyedMove(instance, pointed.move, neighbours) : [];
  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label="Each feasible move as a dot by its change in cost, under the chance that it is accepted."
        style={{ cursor: pointed && canTake ? 'pointer' : undefined }}
        onPointerDown={press}
        onPointerMove={(event) => event.pointerType !== 'touch' && point(dotAt(event))}
        onPointerLeave={(event) => event.pointerType !== 'touch' && point(null)}
        onClick={() => pointed && !isFirstTap.current && takeSurveyedMove(neighbours, pointed.move)}
      />
      <div className="neighbourhood-words">
        <strong>{what ?? describeSurvey(neighbours)}</strong>
        <p>
          {pointed
            ? `${outcome}. ${whyNotTakeable(neighbours.frame) || 'Click to take this move.'}`
            : describeHeat(neighbours, neighbours.frame)}
        </p>
        {!pointed && neighbours.moves.length > 0 && <p className="hint muted">Point at a dot to see its move.</p>}
      </div>
      <CountsTable survey={neighbours} />
    </>
  );
}
