// LKH's tour file: one tour through nodes that count from 1. Those past the instance's are copies of the depot.

import { DEPOT } from '../../model/instance';
import type { SolutionFormat } from './format';

const SECTION = /^[\s"]*TOUR_SECTION\b/i;

export const lkhTourFormat: SolutionFormat = {
  isExclusive: true,
  recognise: ({ hasLine }) => (hasLine(SECTION) ? 'marked' : null),
  *listingsIn({ lines, finder }) {
    const start = lines.findIndex(({ content }) => SECTION.test(content));
    if (start < 0) return;
    const { stops } = finder.instance;
    const firstId = Math.min(...stops.map(({ id }) => id));
    const all = lines.slice(start + 1).flatMap(({ content }) => content.match(/[^\s,;"]+/g) ?? []);
    const end = all.findIndex((word) => /^(-1|eof)$/i.test(word));
    const words = all.slice(0, end < 0 ? undefined : end).map((word) => {
      const id = Number(word) - 1 + firstId;
      if (!/^\d+$/.test(word)) return word;
      return String(Number(word) > stops.length ? stops[DEPOT].id : id);
    });
    // The tour is a ring, which may be written from anywhere.
    const depot = Math.max(0, words.indexOf(String(stops[DEPOT].id)));
    const routes = [{ line: lines[start].line, words: [...words.slice(depot), ...words.slice(0, depot)] }];
    yield [{ routes, isLabelled: true }];
  },
};
