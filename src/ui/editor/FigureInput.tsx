import { cancelGesture, endGesture } from '../../features/editor/drafts';
import { figureFrom } from '../../model/typed-figures';
import { TypedInput, type TypedProps } from '../common/TypedInput';

type Props = Omit<TypedProps<number>, 'read'> & Partial<Pick<TypedProps<number>, 'read'>>;

/** The map and the checks follow each keystroke, and the whole edit is one step to undo. */
export function FigureInput({ read = figureFrom, format = String, ...rest }: Props) {
  return (
    <TypedInput
      {...rest}
      read={read}
      format={format}
      title={format(rest.value)}
      onRestore={cancelGesture}
      onDone={endGesture}
    />
  );
}
