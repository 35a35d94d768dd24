// Who can open a link, and how to put one in a frame.

import { escapeMarkup } from '../../model/markup';

export type Reach = 'this computer' | 'this network' | 'anyone';

const THIS_COMPUTER = /^((.+\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK =
  /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|[^.:]+|.+\.(local|lan|internal))$/;

export function reachOf(address: string): Reach {
  const { protocol, hostname } = new URL(address);
  if (!protocol.startsWith('http') || THIS_COMPUTER.test(hostname)) return 'this computer';
  return THIS_NETWORK.test(hostname) ? 'this network' : 'anyone';
}

export function embedCode(link: string, title: string): string {
  const address = new URL(link);
  if (!address.searchParams.has('embed')) address.search += address.search ? '&embed' : 'embed';
  return `<iframe src="${escapeMarkup(address.href)}" title="${escapeMarkup(title)}" width="640" height="400" style="border: 1px solid #ccc; max-width: 100%" loading="lazy" allowfullscreen></iframe>`;
}
