/** The oldest browsers that the page works in. `popover` sets all three. The README and `old-browser.js` name them. */
export const OLDEST_BROWSERS = { Chrome: 114, Edge: 114, Firefox: 125, Safari: 17 };

/** The build rewrites newer syntax and CSS for them. It cannot add a missing function: a test looks for those. */
export const BUILD_TARGET = [
  ...Object.entries(OLDEST_BROWSERS).map(([name, version]) => name.toLowerCase() + version),
  `ios${OLDEST_BROWSERS.Safari}`,
];
