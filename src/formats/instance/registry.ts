import type { InstanceFormat } from './format';
import { jsonFormat } from './json';
import { liLimFormat } from './li-lim';
import { ropkeCordeauFormat } from './ropke-cordeau';
import { sartoriBuriolFormat } from './sartori-buriol';
import { solomonFormat } from './solomon';
import { tableFormat } from './table';
import { vrplibFormat } from './vrplib';

/** Of two formats that are equally sure of a file, the earlier one reads it. */
export const instanceFormats: readonly InstanceFormat[] = [
  jsonFormat,
  vrplibFormat,
  sartoriBuriolFormat,
  ropkeCordeauFormat,
  solomonFormat,
  liLimFormat,
  tableFormat,
];
