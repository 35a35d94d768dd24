// What Watch can show. A lesson's page names these to say what it speaks of.

export const PICTURES = ['map', 'timetable', 'neighbourhood', 'curves', 'proof'] as const;
export type PictureName = (typeof PICTURES)[number];

export const CURVE_ROWS = ['distance', 'vehicles', 'temperature', 'uphill'] as const;
export type CurveRow = (typeof CURVE_ROWS)[number];

/** The parts of the right-hand panel. */
export const SIDE_PANELS = ['best', 'step', 'pseudocode', 'counters', 'tabu', 'restarts', 'operators'] as const;
export type SidePanel = (typeof SIDE_PANELS)[number];
