import { Component, type ReactNode } from 'react';

interface Props {
  children: ReactNode;
  /** When this changes, the children get another try. */
  resetKey: unknown;
}

interface Caught {
  resetKey?: unknown;
  error?: Error;
}

/** Keeps a failure to draw one pane from taking the page, and the user's work, with it. */
export class Guard extends Component<Props, Caught> {
  override state: Caught = {};

  static getDerivedStateFromError(error: Error): Caught {
    return { error };
  }

  static getDerivedStateFromProps({ resetKey }: Props, caught: Caught): Caught {
    return resetKey === caught.resetKey ? caught : { resetKey, error: undefined };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <p className="callout error">
        This pane cannot be shown ({error.message}). Your work is kept; a reload may help.
      </p>
    );
  }
}
