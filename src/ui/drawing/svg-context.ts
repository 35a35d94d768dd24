import { escapeMarkup } from '../../model/markup';
import type { DrawingContext } from './sheet';

const ANCHORS: Record<string, string> = { center: 'middle', right: 'end' };
/** From the middle of a line of text down to its baseline, in ems. Slide programs ignore `dominant-baseline`. */
const MIDDLE_TO_BASELINE = 0.35;

const round = (value: number) => Math.round(value * 100) / 100;

/** Escapes markup, and drops the characters that XML forbids. */
const escaped = (text: string) => escapeMarkup(text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ''));

/** Writes down as SVG what is drawn on it. Text is always centred vertically, and joins are round. */
export class SvgContext implements DrawingContext {
  fillStyle = '#000';
  strokeStyle = '#000';
  lineWidth = 1;
  globalAlpha = 1;
  font = '400 10px sans-serif';
  textAlign: CanvasTextAlign = 'left';
  textBaseline: CanvasTextBaseline = 'middle';
  lineCap: CanvasLineCap = 'butt';
  lineJoin: CanvasLineJoin = 'round';
  private dash: readonly number[] = [];
  private origin = { x: 0, y: 0 };
  private path = '';
  private ruler?: OffscreenCanvasRenderingContext2D;
  private readonly elements: string[] = [];

  translate(x: number, y: number): void {
    this.origin = { x: this.origin.x + x, y: this.origin.y + y };
  }

  setLineDash(dash: Iterable<number>): void {
    this.dash = [...dash];
  }

  beginPath(): void {
    this.path = '';
  }

  moveTo(x: number, y: number): void {
    this.path += `M${this.point(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    this.path += `${this.path ? 'L' : 'M'}${this.point(x, y)}`;
  }

  quadraticCurveTo(viaX: number, viaY: number, x: number, y: number): void {
    this.path += `Q${this.point(viaX, viaY)} ${this.point(x, y)}`;
  }

  measureText(text: string): TextMetrics {
    this.ruler ??= new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
    this.ruler.font = this.font;
    return this.ruler.measureText(text);
  }

  /** Whole circles only. */
  arc(x: number, y: number, radius: number): void {
    this.roundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path += this.box(x, y, width, height);
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const [r, across, down] = [radius, width - 2 * radius, height - 2 * radius].map(round);
    const corner = (dx: number, dy: number) => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
    this.moveTo(x + radius, y);
    this.path += `h${across}${corner(r, r)}v${down}${corner(-r, r)}h${-across}${corner(-r, -r)}v${-down}${corner(r, -r)}z`;
  }

  fill(): void {
    this.add('path', { d: this.path, fill: this.fillStyle });
  }

  stroke(): void {
    this.add('path', { d: this.path, ...this.pen() });
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    this.add('path', { d: this.box(x, y, width, height), fill: this.fillStyle });
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    this.add('path', { d: this.box(x, y, width, height), ...this.pen() });
  }

  fillText(text: string, x: number, y: number): void {
    this.add('text', { ...this.type(x, y), fill: this.fillStyle }, text);
  }

  strokeText(text: string, x: number, y: number): void {
    this.add('text', { ...this.type(x, y), ...this.pen() }, text);
  }

  toSvg(width: number, height: number, title: string): string {
    const frame = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
    const style = 'font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round"';
    const head = `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${style}><title>${escaped(title)}</title>`;
    return [head, ...this.elements, '</svg>\n'].join('\n');
  }

  private point(x: number, y: number): string {
    return `${round(x + this.origin.x)} ${round(y + this.origin.y)}`;
  }

  private box(x: number, y: number, width: number, height: number): string {
    return `M${this.point(x, y)}h${round(width)}v${round(height)}h${-round(width)}z`;
  }

  private pen() {
    const dashes = this.dash.length > 0 && { 'stroke-dasharray': this.dash.map(round).join(' ') };
    return {
      fill: 'none',
      stroke: this.strokeStyle,
      'stroke-width': round(this.lineWidth),
      ...dashes,
      ...(this.lineCap !== 'butt' && { 'stroke-linecap': this.lineCap }),
    };
  }

  private type(x: number, y: number) {
    const [weight, size] = this.font.split(' ').map(Number.parseFloat);
    return {
      x: round(x + this.origin.x),
      y: round(y + this.origin.y + MIDDLE_TO_BASELINE * size),
      'font-size': size,
      'font-weight': weight,
      'text-anchor': ANCHORS[this.textAlign] ?? 'start',
    };
  }

  private add(tag: string, attributes: Record<string, string | number>, text = ''): void {
    const all = { ...attributes, ...(this.globalAlpha < 1 && { opacity: round(this.globalAlpha) }) };
    const listed = Object.entries(all).map(([name, value]) => `${name}="${escaped(String(value))}"`);
    this.elements.push(`<${tag} ${listed.join(' ')}${text ? `>${escaped(text)}</${tag}>` : '/>'}`);
  }
}
