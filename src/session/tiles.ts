import { create } from 'zustand';

export interface TileSource {
  /** With {z}, {x} and {y}; empty for no tiles. */
  readonly url: string;
  /** Plain text. */
  readonly credit: string;
}

export const OPEN_STREET_MAP: TileSource = {
  url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  credit: '© OpenStreetMap contributors',
};

const KEY = 'pdptw-lab/1/tiles';

export function whyNoTileUrl(url: string): string | null {
  if (url === '') return null;
  if (!/^(https?:\/\/|\.?\/)/i.test(url)) return 'The address must start with https://, http:// or a slash.';
  if (![/\{z\}/, /\{x\}/, /\{-?y\}/].every((part) => part.test(url))) return 'The address needs {z}, {x} and {y}.';
  const unknown = /\{(?!([zxysr]|-y)\})[^}]*\}?/.exec(url);
  return unknown && `Replace ${unknown[0]} with its value.`;
}

function storedSource(): TileSource {
  try {
    const { url, credit } = JSON.parse(localStorage.getItem(KEY) ?? '');
    if (typeof url === 'string' && typeof credit === 'string' && !whyNoTileUrl(url)) return { url, credit };
  } catch {
    // None is stored, or storage is blocked.
  }
  return OPEN_STREET_MAP;
}

export const useTiles = create<TileSource>(() => OPEN_STREET_MAP);

export const restoreTiles = (): void => useTiles.setState(storedSource());

export function setTiles(source: TileSource): void {
  useTiles.setState(source);
  try {
    localStorage.setItem(KEY, JSON.stringify(source));
  } catch {
    // It then holds for this visit.
  }
}
