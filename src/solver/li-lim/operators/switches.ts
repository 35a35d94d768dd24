// Apart from the operators, so that the first screen can show their switches without loading their code.

const SWITCHES = {
  shift: { label: 'PD-Shift', help: 'The search may move a request to another route.' },
  exchange: { label: 'PD-Exchange', help: 'The search may swap two requests between routes.' },
  rearrange: { label: 'PD-Rearrange', help: 'The search may move a request within its route.' },
};

/** A verb, which is also the key of the switch. */
export type OperatorName = keyof typeof SWITCHES;

/** The paper's are on in a run that does not name them, and pictures show them even when they are off. */
export const isInPaper = (name: string): boolean => ['shift', 'exchange', 'rearrange'].includes(name);

export const OPERATOR_NAMES = Object.keys(SWITCHES) as OperatorName[];

export const switchOf = (name: string) => SWITCHES[name as OperatorName];

export const byOperator = <Value>(entry: (name: OperatorName) => Value) =>
  Object.fromEntries(OPERATOR_NAMES.map((name) => [name, entry(name)])) as Record<OperatorName, Value>;
