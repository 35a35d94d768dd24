import { expect, it } from 'vitest';
import { SvgContext } from './svg-context';

it('keeps a name as text, whatever it holds', () => {
  const context = new SvgContext();
  context.fillText('<script>&"\u0000', 0, 0);
  const svg = context.toSvg(10, 10, '</title>');
  expect(svg).toContain('>&#60;script&#62;&#38;&#34;</text>');
  expect(svg).toContain('<title>&#60;/title&#62;</title>');
});

it('writes a stroke with its place, dashes and opacity', () => {
  const context = Object.assign(new SvgContext(), { strokeStyle: 'red', globalAlpha: 0.5 });
  context.translate(10, 20);
  context.setLineDash([2, 1]);
  context.lineTo(0, 0);
  context.lineTo(1, 2);
  context.stroke();
  expect(context.toSvg(10, 10, '')).toContain(
    '<path d="M10 20L11 22" fill="none" stroke="red" stroke-width="1" stroke-dasharray="2 1" opacity="0.5"/>',
  );
});
