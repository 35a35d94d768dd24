// An experiment's picture as a file: a title, the chart, and a caption of as many lines as it needs.

import { caveatLines } from '../../../model/caveats';
import { messageOf } from '../../../model/input-error';
import type { NamedInstance } from '../../../model/instance';
import { download } from '../../../services/download';
import { notify } from '../../../services/notices';
import type { ViewExport } from '../../../session/view-exports';
import { paintPart, paintText, type Sheet } from '../../drawing/sheet';
import { asPng, asSvg, type Picture, SLIDE } from '../../export/picture';

/** So many characters of the caption fit a line, even in a wide typeface. */
const LINE_LENGTH = 160;
const LINE_REMS = 1.2;

export interface Chart {
  /** What the marks mean. */
  readonly key: string;
  /** The least height that it needs, in rem. */
  readonly height?: number;
  paint(sheet: Sheet): void;
}

export interface Figure extends Chart {
  readonly title: string;
  readonly subtitle: string;
  readonly caption: readonly string[];
  readonly warnings?: Picture['warnings'];
  /** The instances whose results it shows. */
  readonly subjects: readonly NamedInstance[];
}

const LINE = new RegExp(`\\S.{0,${LINE_LENGTH - 1}}(?=\\s|$)|\\S{${LINE_LENGTH}}`, 'gs');

function pictureOf({ title, subtitle, caption, warnings, key, height = 0, paint }: Figure): Picture {
  const lines = caption.flatMap((paragraph) => paragraph.match(LINE) ?? []);
  const captionHeight = (lines.length + 1) * LINE_REMS * SLIDE.rem;
  return {
    title,
    caption: subtitle,
    warnings,
    key,
    background: 'surface',
    height: Math.ceil(Math.max(SLIDE.height, 2 * SLIDE.header + height * SLIDE.rem + captionHeight)),
    paint(sheet) {
      const { context, palette } = sheet;
      paintPart(sheet, [0, 0, sheet.width, sheet.height - captionHeight], paint);
      context.font = palette.font(0.8);
      for (const [index, line] of lines.entries())
        paintText(
          sheet,
          line,
          [0, sheet.height - 2 - (lines.length - 1 - index) * LINE_REMS * palette.rem],
          palette.muted,
        );
    },
  };
}

async function save(file: string, figure: Figure, format: 'svg' | 'png'): Promise<void> {
  try {
    const picture = pictureOf(figure);
    const caveats = caveatLines(figure.subjects);
    if (format === 'svg') download(`${file}.svg`, asSvg(picture, caveats), 'image/svg+xml');
    else download(`${file}.png`, await asPng(picture, caveats), 'image/png');
  } catch (error) {
    notify({ tone: 'error', title: 'Nothing was exported', detail: messageOf(error) });
  }
}

/** Two menu items. `figure` is asked only on a click. */
export function figureExports(name: string, file: string, figure: () => Figure): ViewExport[] {
  return (['svg', 'png'] as const).map((format) => ({
    label: `${name} as ${format.toUpperCase()}`,
    run: () => save(file, figure(), format),
  }));
}
