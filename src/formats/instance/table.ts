import { findHeader, parseTable } from '../table/parse';
import { readTable } from '../table/read-table';
import type { InstanceFormat } from './format';

export const tableFormat: InstanceFormat = {
  id: 'table',
  name: 'tables with named columns (CSV, TSV, xlsx)',
  recognise: ({ text }) => (findHeader(text) ? 'shaped' : null),
  read: (bytes, options) => readTable(parseTable(bytes), options),
};
