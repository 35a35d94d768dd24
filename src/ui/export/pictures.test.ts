// Pins what the painters draw. After a change that is meant, renew the files with `vitest -u` and look at them.
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Mark } from '../../solver/events';
import { openBrowser } from '../../testing/browser';

const [WIDTH, HEIGHT] = [720, 400];
const TOKENS = readFileSync('src/ui/styles/tokens.css', 'utf8');

/** The light theme, and a font whose letters are all as wide, so that no machine's fonts matter. */
function stubStyles() {
  const getPropertyValue = (name) => TOKENS.match(`${name}: (.*);`)[1];
  vi.stubGlobal('getComputedStyle', () => ({ fontSize: '16px', getPropertyValue }));
  vi.stubGlobal(
    'OffscreenCanvas',
    class {
      getContext = () => this;
      measureText = (text) => ({ width: 0.55 * text.length * Number.parseFloat(this.font.split(' ')[1]) });
    },
  );
}

async function svgOf(name) {
  const [{ mapPicture }, watch] = [await import('./map-picture'), await import('./watch-pictures')];
  const [{ SvgContext }, { readPalette }] = [await import('../drawing/svg-context'), await import('../common/palette')];
  const picture = await (name === 'map' ? mapPicture : watch[`${name}Picture`])(name);
  const context = new SvgContext();
  picture.paint({ context, palette: readPalette(), width: WIDTH, height: HEIGHT });
  return context.toSvg(WIDTH, HEIGHT, name);
}

const SHORT = { 'li-lim': { k: 2, msni: 2, walk: 5 }, lns: { iterations: 40, shortcuts: false } };
const UPHILL = { to: 'mark', marks: Mark.uphill };

test.each([
  ['li-lim', 'building', { to: 'step', step: 4 }, ['map', 'timetable']],
  ['li-lim', 'uphill', UPHILL, ['map', 'timetable', 'neighbourhood']],
  ['li-lim', 'end', { to: 'end' }, ['map', 'curves', 'neighbourhood']],
  ['lns', 'ruined', { to: 'step', step: 32 }, ['map', 'timetable']],
  ['lns', 'end', { to: 'end' }, ['curves', 'timetable', 'neighbourhood']],
])('%s, %s', async (algorithm, moment, goal, pictures) => {
  const tab = await openBrowser();
  stubStyles();
  const { randomInstance } = await import('../../testing/instances');
  const { scriptWith } = await import('../../testing/events');
  tab.player.load(randomInstance({ seed: 3, requests: 7 }), scriptWith(SHORT[algorithm], { algorithm }));
  await tab.player.runTo(goal);
  for (const name of pictures)
    await expect(await svgOf(name)).toMatchFileSnapshot(`fixtures/${algorithm}-${moment}-${name}.svg`);
});
