import { create } from 'zustand';
import type { Instance } from '../model/instance';
import { isEmbedded } from '../services/embedding';

export type Theme = 'light' | 'dark';
export type Panel = 'parameters' | 'explanation' | 'dock';

interface DisplayState {
  readonly theme: Theme;
  readonly presenting: boolean;
  readonly hidden: readonly Panel[];
  readonly reducedMotion: boolean;
  readonly helpOpen: boolean;
  /** Whether maps draw the legs to and from the depot. Null leaves it to the instance's size. */
  readonly depotLegs: boolean | null;
}

const THEME_KEY = 'pdptw-lab/1/theme';
const PREFERS_DARK = '(prefers-color-scheme: dark)';
const PREFERS_STILL = '(prefers-reduced-motion: reduce)';

/** Storage may be blocked, and a theme is not worth a complaint. */
function withStorage<T>(action: (storage: Storage) => T): T | null {
  try {
    return isEmbedded() ? null : action(localStorage);
  } catch {
    return null;
  }
}

const systemTheme = (): Theme => (matchMedia(PREFERS_DARK).matches ? 'dark' : 'light');

function preferredTheme(): Theme {
  const stored = withStorage((storage) => storage.getItem(THEME_KEY));
  return stored === 'light' || stored === 'dark' ? stored : systemTheme();
}

export const useDisplay = create<DisplayState>(() => ({
  theme: 'light',
  presenting: false,
  hidden: [],
  reducedMotion: false,
  helpOpen: false,
  depotLegs: null,
}));

/** Going back to the system's theme means following the system again. */
export function toggleTheme(): void {
  const theme = useDisplay.getState().theme === 'dark' ? 'light' : 'dark';
  withStorage((storage) =>
    theme === systemTheme() ? storage.removeItem(THEME_KEY) : storage.setItem(THEME_KEY, theme),
  );
  useDisplay.setState({ theme });
}

/** With more stops, the depot's legs make a starburst that hides the routes. */
const MOST_STOPS_WITH_DEPOT_LEGS = 250;

export const showsDepotLegs = ({ stops }: Instance): boolean =>
  useDisplay.getState().depotLegs ?? stops.length <= MOST_STOPS_WITH_DEPOT_LEGS;

export function togglePanel(panel: Panel): void {
  useDisplay.setState(({ hidden }) => ({
    hidden: hidden.includes(panel) ? hidden.filter((other) => other !== panel) : [...hidden, panel],
  }));
}

export function setPresenting(presenting: boolean): void {
  if (presenting === useDisplay.getState().presenting) return;
  useDisplay.setState({ presenting, hidden: presenting ? ['parameters'] : [] });
  // Where full screen is refused, as in a frame or on a phone, the large type still serves.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
}

function applyToDocument({ theme, presenting }: DisplayState): void {
  document.documentElement.dataset.theme = theme;
  document.documentElement.classList.toggle('presenting', presenting);
}

/** Call it before anything is drawn, so that canvases which read the page's colours find the new ones. */
export function startDisplay(): void {
  const followSystem = () =>
    useDisplay.setState({ theme: preferredTheme(), reducedMotion: matchMedia(PREFERS_STILL).matches });
  useDisplay.subscribe(applyToDocument);
  followSystem();
  for (const query of [PREFERS_DARK, PREFERS_STILL]) matchMedia(query).addEventListener('change', followSystem);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || setPresenting(false));
}
