import { Run } from '../run/run';
import { newScript } from '../run/script';
import { presetSettings } from '../run/settings';
import { algorithmById } from '../solver/algorithms';
import { Grain } from '../solver/events';

export function scriptWith(overrides = {}, { algorithm = 'li-lim', preset, from } = {}) {
  return newScript(algorithm, { ...presetSettings(algorithmById(algorithm), preset), ...overrides }, from);
}

/** The frame of every event of at least this grain, then the frame of the end. */
export function* framesOf(instance, script, grain = Grain.move) {
  const run = new Run(instance, script);
  while (true) {
    run.advance({ to: 'grain', grain });
    const frame = run.frame();
    yield frame;
    if (frame.ending) return;
  }
}
