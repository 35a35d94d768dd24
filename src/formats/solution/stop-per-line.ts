// A line for each visit, with no column that is known by its name. A heading, a blank line, the depot or a change in
// the first column begins the next route.

import { type Listing, type SolutionFormat, UNSERVED } from './format';
import { NAMES_VEHICLE, splitLabel, tokensOf, withoutNotes } from './line-tokens';
import { linesWithVehicles } from './no-vehicle';

interface VisitLine {
  readonly line: number;
  readonly words: readonly string[];
}

const COLUMNS_TRIED = [0, 1, 2];
const SUMMARY = /total|cost|distance|objective|duration|vehicles|routes|instance/i;

export const stopPerLineFormat: SolutionFormat = {
  isExclusive: false,
  recognise: ({ lines }) =>
    lines.some(({ content }) => NAMES_VEHICLE.test(content) && /\d/.test(content) && !splitLabel(content).body.trim())
      ? 'guessed'
      : null,
  *listingsIn({ lines: written, finder }) {
    // pandas heads its columns “,0,1,2” if they have no names.
    const { lines, unserved } = linesWithVehicles(written.slice(/^[,;]0([,;]\d+)*$/.test(written[0]?.content) ? 1 : 0));
    const blocks: VisitLine[][] = [[]];
    let isUnserved = false;
    const hasHeadings = lines.some(({ content }) => NAMES_VEHICLE.test(content) && /\d/.test(content));
    for (const [index, { line, content }] of lines.entries()) {
      const isHeading = NAMES_VEHICLE.test(content) && /\d/.test(content);
      if (isHeading || UNSERVED.test(content)) isUnserved = UNSERVED.test(content);
      if (isHeading || (!hasHeadings && index > 0 && line > lines[index - 1].line + 1)) blocks.push([]);
      const lead = /^\D*/.exec(content)?.[0] ?? '';
      const words = tokensOf(withoutNotes(content), finder).map(({ word }) => word);
      if (!isHeading && !isUnserved && !SUMMARY.test(lead) && words.length > 0)
        blocks[blocks.length - 1].push({ line, words });
    }
    const headed = blocks.slice(hasHeadings ? 1 : 0).filter((block) => block.length > 0);
    const byFirst = new Map<string, VisitLine[]>();
    for (const visit of headed.flat())
      if (!byFirst.get(visit.words[0])?.push(visit)) byFirst.set(visit.words[0], [visit]);
    const startsWithVehicle = !hasHeadings && byFirst.size < 0.75 * headed.flat().length;
    yield [
      ...(!startsWithVehicle ? COLUMNS_TRIED : [0]).flatMap((column) => listingOf(headed, column)),
      ...(!startsWithVehicle ? [] : COLUMNS_TRIED.slice(1)).flatMap((column) =>
        listingOf([...byFirst.values()], column),
      ),
    ].map((listing) => ({ ...listing, unserved, isLabelled: !!unserved }));
  },
};

function listingOf(blocks: readonly VisitLine[][], column: number): Listing[] {
  const countsUp = (block: readonly VisitLine[], at: number) =>
    block.every(({ words }, row) => Number(words[at]) === Number(block[0].words[at]) + row);
  const isRagged = blocks.flat().some(({ words }) => words.length <= column);
  // A column that counts the rows would pass for one route through every stop.
  const isOnlyColumn =
    blocks.length > 1 && blocks.flat().every(({ words }) => words.length === column + 1) && column !== 1;
  if (isRagged || (!isOnlyColumn && blocks.every((block) => countsUp(block, column)))) return [];
  const place = ({ words }: VisitLine) => Number(words[column - 1]);
  const routes = blocks.map((block) => {
    const sorted = column === 2 ? block.toSorted((a, b) => place(a) - place(b)) : block;
    const visits = countsUp(sorted, column - 1) ? sorted : block;
    return { line: block[0].line, words: visits.map(({ words }) => words[column]) };
  });
  return [{ routes, assumed: `Read a visit from each line, with its stop in column ${column + 1}.` }];
}
