import { findHeader, parseTable } from '../table/parse';
import { readingFrom, readTable } from '../table/read-table';
import type { InstanceFormat } from './format';

export const tableFormat: InstanceFormat = {
  id: 'table',
  name: 'tables with named columns (CSV, TSV, xlsx)',
  recognise: ({ text }) => (findHeader(text) ? 'shaped' : null),
  read: (bytes, options) => readingFrom(readTable(parseTable(bytes), options)),
};
