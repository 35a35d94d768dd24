import { runCaption } from '../../experiments/captions';
import { letterOf } from '../../experiments/run-snapshot';
import { useRace } from '../../features/experiment/race';
import { captionOf } from '../../features/inspect/solution-words';
import { verdictOf } from '../../session/verdict';
import { paintPart, paintText } from '../drawing/sheet';
import { paintMap } from '../export/map-picture';
import { STOP_KEY } from '../map/key-as-text';
import type { Figure } from './pictures/figure';
import { sceneOfRacer } from './race-scene';

/** The two maps of the race, side by side. */
export function raceFigure(standing: string): Figure {
  const { racers } = useRace.getState();
  const runs = racers.flatMap(({ slot, snapshot }) => {
    const run = snapshot();
    return run ? { ...run, slot } : [];
  });
  return {
    title: 'Race',
    subtitle: standing,
    key: `${STOP_KEY}. Equal routes have equal colours.`,
    caption: runs.map(runCaption),
    subjects: runs.map(({ subject }) => subject),
    paint(sheet) {
      const { context, palette, height } = sheet;
      const [width, top] = [sheet.width / racers.length, 1.5 * palette.rem];
      for (const racer of racers) {
        const { instance } = racer.player.state;
        const scene = sceneOfRacer(racer).getState();
        context.font = palette.font(1, 600);
        const title = captionOf(instance, letterOf(racer.slot), verdictOf(instance, scene.solution));
        paintText(sheet, title, [(racer.slot + 0.5) * width, top / 2], palette.ink, 'center');
        paintPart(sheet, [racer.slot * width, top, width, height - top], (part) => paintMap(part, instance, scene));
      }
    },
  };
}
