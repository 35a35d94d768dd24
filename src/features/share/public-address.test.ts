import { expect, test } from 'vitest';
import { publicAddress } from './public-address';

const SITE = 'https://course.example';

test.each([
  '/lab/',
  '/pluginfile.php?file=/12/my%20lab.html&forcedownload=0#/watch',
  '/view?id=7&author=li&design=2&assignment=4&session=3&code=OR101&keyword=tabu&passage=2&flag&sp=1',
])('%s names a page, and stays as it is', (path) => {
  expect(publicAddress(SITE + path)).toEqual({ address: SITE + path, dropped: [] });
});

test.each(
  'token access_token wstoken accessToken %74oken sesskey verifier sf_verifier PHPSESSID session_id session sid api_key key Signature sig X-Amz-Credential X-Amz-Date password client_secret auth authCode ticket'.split(
    ' ',
  ),
)('%s is dropped and named', (name) => {
  expect(publicAddress(`${SITE}/f.php?${name}=s3cr3t&file=/12/lab.html`)).toEqual({
    address: `${SITE}/f.php?file=/12/lab.html`,
    dropped: [`“${decodeURIComponent(name)}”`],
  });
});

test.each([
  ['https://ann:s3cr3t@course.example/lab.html', '/lab.html'],
  [`${SITE}/lab.html;jsessionid=s3cr3t?id=2`, '/lab.html?id=2'],
  [`${SITE}/(S(s3cr3t))/lab.html`, '/lab.html'],
  [`${SITE}/tokenpluginfile.php/s3cr3t/12/lab.html`, '/pluginfile.php/12/lab.html'],
  [`${SITE}/lab.html?Expires=1&Signature=s3cr3t&Key-Pair-Id=K`, '/lab.html'],
  [`${SITE}/lab.html?sv=2024&se=2030&sig=s3cr3t&v=2`, '/lab.html?v=2'],
  [`${SITE}/lab.html?code=s3cr3t&state=abc`, '/lab.html'],
  [`${SITE}/lab.html?t=eyJhbGc.s3cr3t.abc`, '/lab.html'],
  [`${SITE}/lab.html?eyJhbGc.s3cr3t.abc`, '/lab.html'],
  [`${SITE}/lab.html?id=2&back=%2Fmy%3Fsesskey%3Ds3cr3t`, '/lab.html?id=2'],
])('%s loses its secret, which is told but not shown', (href, path) => {
  const { address, dropped } = publicAddress(href);
  expect(address).toBe(SITE + path);
  expect(dropped).not.toEqual([]);
  expect(dropped.join()).not.toContain('s3cr3t');
});
