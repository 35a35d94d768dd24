import { expect, test, vi } from 'vitest';
import { decodeRun } from '../../documents/link-code';
import { openBrowser } from '../../testing/browser';
import { dataBytes, describeWithData } from '../../testing/public-data';

const fileAt = (path) => new File([dataBytes(path)], 'mine.txt');
const noticesIn = (tab) => tab.useNotices.getState().notices.map(({ detail }) => detail);
const noFiles = async () => new Response('', { status: 404 });

/** A link to the first steps on a file, and another browser that has opened it. */
async function sendLink(path, fetch) {
  const sender = await openBrowser();
  await sender.openFiles([fileAt(path)]);
  await sender.player.runTo({ to: 'step', step: 3 });
  const link = await sender.linkToRun();
  const { current } = sender.player.state.frame;
  vi.stubGlobal('fetch', fetch);
  const tab = await openBrowser(new URL(link.address).hash);
  const arrival = () => vi.waitFor(() => expect(tab.player.state.frame?.current).toEqual(current), 20_000);
  return { link, tab, arrival };
}

describeWithData('a link that names a benchmark', () => {
  test.each([
    ['road/bar-n100-1.txt', 'catalogue:bar-n100-1@48697b01', /needs the benchmark bar-n100-1/],
    ['road/ber-n400-1.txt', 'catalogue:ber-n400-1@6289bf42', /needs the benchmark ber-n400-1/],
    ['li-lim/lr1_10_1.txt', 'catalogue:lr1_10_1', /open it by hand/],
  ])('to %s carries on once the receiver opens their copy', async (path, reference, request) => {
    const { link, tab, arrival } = await sendLink(path, noFiles);
    expect(decodeRun(link.address.split('run=')[1]).instance).toBe(reference);
    expect(link.lacksInstance).toBe(path.startsWith('road'));
    await vi.waitFor(() => expect(noticesIn(tab)).toEqual([expect.stringMatching(request)]), 20_000);
    await tab.openFiles([fileAt(path)]);
    await arrival();
    expect(noticesIn(tab)).toEqual([]);
  });

  test('opens at once where the data folder has the city', async () => {
    const served = async (url) => new Response(dataBytes(url.replace('data/', '')));
    const { tab, arrival } = await sendLink('road/bar-n100-1.txt', served);
    await arrival();
    expect(tab.useSession.getState().open.bestKnown.distance).toBe(732);
  });

  test('is the same from a copy that came in a file of a run', async () => {
    const tab = await openBrowser();
    await tab.openFiles([fileAt('road/bar-n100-1.txt')]);
    const copy = await tab.resolveInstance(JSON.parse(JSON.stringify(tab.runOnScreen().instance)));
    expect(await tab.referByName(copy)).toBe('catalogue:bar-n100-1@48697b01');
  });

  test('refuses a copy with another travel time', async () => {
    const { tab } = await sendLink('road/bar-n100-1.txt', noFiles);
    await vi.waitFor(() => expect(noticesIn(tab)).toHaveLength(1), 20_000);
    const text = String(dataBytes('road/bar-n100-1.txt')).replace(/(EDGES\s+0 )\d+/, '$11');
    await tab.openFiles([new File([text], 'bar-n100-1.txt')]);
    await vi.waitFor(() => expect(noticesIn(tab)).toEqual([expect.stringMatching(/differs from the sender/)]), 20_000);
  });
});
