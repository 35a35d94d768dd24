/** The compact view for a frame in another page. It neither reads nor writes what the visitor has saved. */
export const isEmbedded = (): boolean => new URLSearchParams(location.search).has('embed');
