import { readFileSync } from 'node:fs';
import { GifReader } from 'omggif';
import { expect, test } from './lab';

async function saved(page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: /^Save (GIF|MP4|WebM)/ }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('a stretch of a run is saved as a GIF and as a video, and the run stays where it is', async ({ lab, page }) => {
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await lab.visit();
  await lab.press('Run until');
  await lab.press('Next uphill move accepted');
  await expect(lab.status).toHaveText('Paused');
  const [step, sentence] = [await lab.step(), await lab.told.allTextContents()];
  await lab.press('Export');
  await page.getByRole('button', { name: /^Animation/ }).click();
  await expect(page.getByRole('img', { name: 'Preview of the animation' })).toBeVisible();
  await lab.press('Pause the preview');
  expect(await lab.axeFindings()).toEqual([]);

  await page.getByLabel('Size').selectOption('1920');
  await lab.press('Save GIF');
  await lab.press('Cancel');
  await page.getByLabel('Size').selectOption('960');
  await page.getByLabel('From step').fill(String(step));
  await expect(lab.alert).toHaveText('The last step must come after the first.');
  await page.getByLabel('From step').fill(String(step - 2));

  const { name, bytes } = await saved(page);
  expect(name).toMatch(new RegExp(`-steps-${step - 2}-${step}.gif$`));
  const gif = new GifReader(bytes);
  const frames = Array.from({ length: gif.numFrames() }, (_, index) => gif.frameInfo(index));
  expect([gif.width, gif.height, frames.reduce((sum, { delay }) => sum + delay, 0)]).toEqual([960, 540, 500]);
  // A frame without a change takes about a kilobyte.
  expect(frames.filter((frame) => frame.data_length > 3000).length).toBeGreaterThan(10);

  await page.getByLabel('Format').selectOption({ index: 1 });
  const video = await page.evaluate(
    async (base64) => {
      const element = document.createElement('video');
      element.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
      await new Promise((resolve, reject) => Object.assign(element, { onloadeddata: resolve, onerror: reject }));
      return [element.videoWidth, element.videoHeight, Math.round(element.duration)];
    },
    (await saved(page)).bytes.toString('base64'),
  );
  expect(video).toEqual([960, 540, 5]);
  expect(downloads).toHaveLength(2);

  await lab.press('Close');
  await expect(lab.timeline).toHaveValue(String(step));
  await expect(lab.told).toHaveText(sentence);
});
