import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { examplePath, expect, test } from './lab';
import { choose, expectOpen, exportedInstance, showLibrary } from './library';

const example = (id) => readFileSync(examplePath(id));
const MARKUP = '<img src=x onerror=alert(1)>';
const ORDERS = `id,demand,pickup name,pickup lat,pickup lon,pickup early,pickup late,delivery lat,delivery lon
1,4,${MARKUP},52.1,5.1,08:30,10:00,52.08,5.14`;
const PIXEL = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

test.beforeEach(({ lab }) => lab.visit());

test('a zip lists its instances, and one opens with the solution that came with it', async ({ lab, page }) => {
  const text = zipSync({
    'set/a.txt': example('first-steps'),
    'set/b.txt': example('long-day'),
    'set/a.sol': Buffer.from([1, 2, 3, 4, 5].map((id) => `Route ${id} : ${id} ${id + 5}`).join('\n')),
    'set/README': Buffer.from('Some words.'),
    '__MACOSX/._a.txt': Buffer.from('x'),
  });
  await lab.open({ name: 'set.zip', text });
  await expect(page.getByRole('list', { name: 'Instances in the files' }).getByRole('button')).toHaveCount(2);
  await choose(lab, 'a set.zip/set/a.txt, with 1 solution');
  await expectOpen(lab, 'a');
  await expect(page).toHaveURL(/inspect/);
  await expect(page.getByText('Passed over 1 file in no format')).toBeVisible();
});

test('a dropped folder is searched to its depth', async ({ lab, page }, testInfo) => {
  const folder = testInfo.outputPath('heap');
  mkdirSync(join(folder, 'inner'), { recursive: true });
  writeFileSync(join(folder, 'inner', 'deep.txt'), example('first-steps'));
  writeFileSync(join(folder, '.DS_Store'), 'x');
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await expectOpen(lab, 'deep');
});

test('a file past the limit is refused from its size', async ({ lab }, testInfo) => {
  const path = testInfo.outputPath('huge.txt');
  writeFileSync(path, '');
  truncateSync(path, 201 * 2 ** 20);
  await lab.open(path);
  await expect(lab.alert).toContainText('201 MB, and the limit is 200 MB');
  await expectOpen(lab, 'Market town');
});

test('a table asks for what it lacks, and lands on a street map with its names as text', async ({ lab, page }) => {
  await page.route('https://tiles.test/**', (route) => route.fulfill({ body: PIXEL, contentType: 'image/gif' }));
  await lab.open({ name: 'orders.csv', text: ORDERS });
  await expect(page.getByRole('cell', { name: MARKUP })).toBeVisible();
  const answers = {
    'Vehicle capacity': 'ten',
    'Speed (km/h)': '20',
    'Depot latitude': '52.1',
    'Depot longitude': '5.25',
  };
  for (const [label, value] of Object.entries(answers)) await page.getByLabel(label, { exact: true }).fill(value);
  await lab.press('Open the table');
  await expect(lab.alert).toContainText('“ten” is not a number');
  await lab.set('Vehicle capacity', 10);
  await expectOpen(lab, 'orders');
  await lab.press('Dismiss');
  await expect(lab.map).toContainText(/Great-circle kilometres at 20 km\/h.*No street map arrived.*OpenStreetMap/);
  await lab.finish();

  // The pickup is in the north-west corner of the stops, which fill the map's width.
  const tooltip = page.getByRole('tooltip');
  const box = await lab.map.boundingBox();
  for (let y = box.y + 40; !(await tooltip.getByText('Pickup').isVisible()) && y < box.y + box.height; y += 10)
    await page.mouse.move(box.x + 50, y);
  await expect(tooltip).toContainText(MARKUP);
  await expect(tooltip).toContainText('08:30 – 10:00');
  await expect(page.locator('img[src="x"]')).toHaveCount(0);

  await lab.press('Tiles…');
  await lab.set('Tile URL', 'https://tiles.test/{z}/{x}/{y}.png?key={key}');
  await expect(lab.alert).toContainText('Replace {key}');
  await page.getByLabel('Attribution').fill(MARKUP);
  await lab.set('Tile URL', 'https://tiles.test/{z}/{x}/{y}.png');
  await expect(page.locator('.leaflet-tile-loaded').first()).toHaveAttribute('src', /tiles\.test\/1\d\/\d+\/\d+/);
  await expect(lab.map).toContainText(MARKUP);

  await showLibrary(lab, 'Examples');
  await choose(lab, 'First steps');
  await expect(page.locator('.leaflet-tile')).toHaveCount(0);
});

test('pasted cells are previewed, and a wrong guess can be corrected', async ({ lab, page }) => {
  await showLibrary(lab, 'New or edit');
  const rows = ['type request east y demand', 'depot  0 0 0', 'pickup A 3 4 2', 'delivery A 6 8 -2'];
  await page.getByLabel('Paste cells').fill(rows.join('\n').replaceAll(' ', '\t'));
  await lab.press('Preview the cells');
  await expect(page.getByText('Choose a column for: x.')).toBeVisible();
  await page.getByLabel('Meaning of east').selectOption('x');
  await page.keyboard.press('Escape');
  await lab.press('Back to the table');
  await expect(page.getByLabel('Meaning of east')).toHaveValue('x');
  await lab.press('Close');
  await showLibrary(lab, 'New or edit');
  await lab.press('Preview the cells');
  await lab.set('Vehicle capacity', 5);
  await expectOpen(lab, 'Pasted cells');
  await lab.finish();
  await expect(lab.best).toContainText('20.00');
});

test('a Solomon file is paired up, and a generated instance comes with its proof', async ({ lab, page }) => {
  const rows = [0, 1, 2, 3, 4].map((id) => `${id} ${id} ${id % 2} ${id && 5} 0 500 0`);
  await lab.open({ name: 'c1.txt', text: ['C1', 'VEHICLE', '5 100', 'CUSTOMER', ...rows].join('\n') });
  await page.getByLabel('Pairing').selectOption('consecutive');
  await lab.press('Pair up');
  await expectOpen(lab, 'c1-paired-consecutive-seed1');
  expect((await exportedInstance(lab)).stops).toHaveLength(5);

  await showLibrary(lab, 'Generator');
  await page.getByLabel('Class', { exact: true }).selectOption('LC2');
  await page.getByLabel('Customers').fill('20');
  await page.getByLabel('Capacity', { exact: true }).fill('77');
  await page.keyboard.press('Tab');
  await lab.press('Close');
  await showLibrary(lab, 'Generator');
  await lab.press('Generate');
  await expectOpen(lab, 'generated-clustered-long-20-seed1');
  await lab.press('Inspect that solution');
  await expect(page.getByText(/^Feasible/)).toBeVisible();
  expect((await exportedInstance(lab)).capacity).toBe(77);
});

const CASES = 'src/formats/fixtures/cases';

async function giveFleet({ page }) {
  const answers = { 'Vehicle capacity': '10', 'Depot x': '50', 'Depot y': '50', 'Depot opens': '08:00' };
  for (const [label, value] of Object.entries(answers)) await page.getByLabel(label, { exact: true }).fill(value);
}

test('unused times open the preview, which remembers the answer for the same headings', async ({ lab, page }) => {
  const text = `Capacity,10\n${readFileSync(`${CASES}/table-unused-times.csv`, 'utf8')}depot,50,50,,,,,\n`;
  await lab.open({ name: 'monday.csv', text });
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText(/no time windows.*“t_a”, “t_b” look like times/);
  await page.getByLabel('Meaning of t_a').selectOption('pickup.early');
  await page.getByLabel('Meaning of t_b').selectOption('delivery.late');
  await expect(dialog).toContainText('3 requests, with windows from 08:30 to 11:30 and loads from 3 to 5.');
  await lab.press('Open the table');
  await expectOpen(lab, 'monday');
  await page.reload();
  await lab.open({ name: 'tuesday.csv', text });
  await expectOpen(lab, 'tuesday');
  await expect(page.getByText('windows from 08:30 to 11:30')).toBeVisible();
});

test('an impossible request can be left out, and stays named beside every result', async ({ lab, page }) => {
  await lab.open(`${CASES}/table-one-impossible.csv`);
  await giveFleet(lab);
  await lab.press('Open the table');
  await lab.press('Leave it out');
  await expect(lab.best).toContainText('Without 1 request: 4→8 (D)');
  await lab.open(`${CASES}/routes-by-request.csv`);
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/Feasible.*242\.43.*4→8 \(D\)/);
  await expect(async () => {
    await page.reload();
    await expect(page.getByText('4→8 (D)')).toBeVisible({ timeout: 2000 });
  }).toPass();
});

test('a bad cell keeps the preview open on it, to be corrected or left out', async ({ lab, page }) => {
  const text = `${readFileSync(`${CASES}/table-one-blank-load.csv`, 'utf8')}C,15,0,30,0,2,09:00,10:00,11:00,10:30\n`;
  await lab.open({ name: 'orders.csv', text });
  await expect(page.getByLabel('Boxes on line 3')).toBeFocused();
  await expect(page.getByRole('dialog')).toContainText('Line 4: in order C, “10:30” under “Deliver by” is before');
  await expect(lab.button('Open the table')).toBeDisabled();
  expect(await lab.axeFindings()).toEqual([]);
  await page.keyboard.type('3');
  await page.mouse.click(2, 2);
  await lab.press('Back to the table');
  await lab.button('Leave out line 4').dblclick();
  await giveFleet(lab);
  await page.getByLabel('Depot opens').fill('8.05');
  await page.getByLabel('Depot y').fill('0');
  await lab.press('Open the table');
  await expect(lab.best).toContainText('C (line 4)');
  const { stops } = await exportedInstance(lab);
  expect([stops[0].early, stops.map(({ demand }) => demand)]).toEqual([485, [0, 8, 3, -8, -3]]);
});

test('the preview keeps the focus, leaves out any order, and drops a stale error; Share names what it omits', async ({
  lab,
  page,
}) => {
  const rows = ['A,1,0,2,0,2,555', 'B,3,0,4,0,tbc,556', 'C,5,0,6,0,1,557'];
  const text = ['Order,Pickup x,Pickup y,Delivery x,Delivery y,Boxes,Phone', ...rows].join('\n');
  await lab.open({ name: 'orders.csv', text });
  await expect(page.getByLabel('Boxes on line 3')).toBeFocused();
  await lab.button('Leave this order out').press('Enter');
  await expect(lab.button('Put back line 3')).toBeFocused();
  await lab.press('Leave out line 4');
  await giveFleet(lab);
  await page.getByLabel('Depot y').fill('north');
  await lab.press('Open the table');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Depot y');
  await page.getByLabel('Depot y').fill('0');
  await expect(page.getByRole('dialog').getByRole('alert')).toBeHidden();
  await lab.press('Open the table');
  await expect(lab.best).toContainText('C (line 4)');
  await lab.press('Share');
  await expect(page.getByRole('dialog')).toContainText('The table’s other columns: “Phone”');
});

test('places by name come from a second file, picked with the orders or added in the preview', async ({
  lab,
  page,
}) => {
  const orders = { name: 'orders.csv', text: readFileSync(`${CASES}/table-places-by-name.csv`) };
  const places = 'name,x,y\nMill,10,0\nShop,20,0\nFarm,40,0';
  await lab.open(orders);
  await page
    .getByLabel('Add places…')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(places) });
  await expect(page.getByText('Places from a.csv')).toBeVisible();
  await page.getByLabel('Depot’s place').fill('Mill');
  await lab.set('Vehicle capacity', 10);
  await expectOpen(lab, 'orders');
  await lab.open({ ...orders, name: 'again.csv' }, { name: 'places.csv', text: places });
  await lab.press('Open the table');
  await expectOpen(lab, 'again');
  await lab.finish();
  await expect(lab.best).toContainText('60.00');
});

test('road times come from a second sheet, or from a file that is opened later', async ({ lab, page }) => {
  await lab.open(`${CASES}/sheet-with-matrix.xlsx`);
  await lab.set('Vehicle capacity', 10);
  await expectOpen(lab, 'Orders');
  await expect(page.getByText('Travel times come from “Travel times”')).toBeVisible();
  await lab.open(`${CASES}/matrix-stops.csv`);
  await lab.press('Open the table');
  await expectOpen(lab, 'matrix-stops');
  await lab.open(`${CASES}/matrix-minutes.csv`);
  await lab.press('Open the table');
  await expect(page.getByText('Travel times come from “matrix-minutes.csv”')).toBeVisible();
  await lab.finish();
  await expect(lab.best).toContainText('45.00');
});

test('routes that look like no solution open as they do in check, with their stated cost', async ({ lab, page }) => {
  await lab.open(`${CASES}/three.txt`);
  await expectOpen(lab, 'three');
  await lab.open({ name: 'plan.txt', text: 'Ann: 1 4 3 6\nBob: 2 5\nCost: 231' });
  await expect(page.getByRole('region', { name: 'Verdict' })).toContainText(/Feasible.*242\.43/);
  await expect(page.getByText('states a cost of 231')).toBeVisible();
});

test('an old browser is told which ones work', async ({ lab, page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.popover);
  await page.reload();
  await expect(lab.alert).toContainText('Safari 17');
});
