import { expect, test, vi } from 'vitest';
import { openBrowser } from '../testing/browser';
import { dataBytes, describeWithData } from '../testing/public-data';

describeWithData('published routes', () => {
  test.each([
    ['li-lim-solutions', 'Best known'],
    ['paper-solutions', 'Published, behind the record'],
  ])('those in %s are listed as “%s”', async (folder, label) => {
    const tab = await openBrowser();
    vi.stubGlobal(
      'fetch',
      async (url) => new Response(dataBytes(url.endsWith('.sol') ? `${folder}/lr211.sol` : 'li-lim/lr211.txt')),
    );
    tab.openInstance(await tab.loadBenchmark('lr211'));
    await tab.fetchBestKnown();
    expect(tab.listSources().find(({ id }) => id === 'best-known')).toMatchObject({
      label,
      solution: expect.any(Array),
    });
  });
});
