import { Component, type ReactNode } from 'react';
import { messageOf } from '../../model/input-error';

interface Props {
  /** Completes "… could not be shown". */
  readonly name: string;
  readonly children: ReactNode;
}

/** Keeps a panel that fails from taking the page with it. */
export class Boundary extends Component<Props, { failure: string | null }> {
  override state = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    const { failure } = this.state;
    if (failure === null) return this.props.children;
    return (
      <div className="placeholder" role="alert">
        <p>{this.props.name} could not be shown. The rest of your work is unharmed.</p>
        <p className="small">{failure}</p>
        <button type="button" className="button" onClick={() => this.setState({ failure: null })}>
          Try again
        </button>
        {/* Some browsers remember a script that failed to load until the page is reloaded. */}
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    );
  }
}
