import { expect, test } from 'vitest';
import { embedCode, reachOf } from './reach';

test.each([
  ['http://localhost:4747/', 'this computer'],
  ['http://[::1]/', 'this computer'],
  ['file:///C:/lesson.html', 'this computer'],
  ['http://192.168.1.20:8000/', 'this network'],
  ['http://lectern/', 'this network'],
  ['https://localhost.example/', 'anyone'],
  ['https://172.32.0.1/', 'anyone'],
])('%s works on %s', (address, reach) => expect(reachOf(address)).toBe(reach));

test('embed code asks for the compact view, and keeps a title as text', () => {
  expect(embedCode('https://course.example/lab/#/watch?lesson=tabu&page=2', '"><b>')).toContain(
    'src="https://course.example/lab/?embed#/watch?lesson=tabu&#38;page=2" title="&#34;&#62;&#60;b&#62;"',
  );
});

test.each(['', '&embed'])('embed code keeps the query that names the file, and asks once', (rest) => {
  expect(embedCode(`https://course.example/pluginfile.php?file=/12/lab.html${rest}#/watch`, '')).toContain(
    'src="https://course.example/pluginfile.php?file=/12/lab.html&#38;embed#/watch"',
  );
});
