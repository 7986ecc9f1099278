import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';

interface StageMenuProps {
  /** They follow Resume, with the way out last. */
  actions: ComponentChildren;
  children: ComponentChildren;
  onClose: () => void;
}

/** What Esc opens over a `StageScreen`. */
export function StageMenu({ actions, children, onClose }: StageMenuProps): JSX.Element {
  return (
    <Dialog title="Menu" wide onClose={onClose}>
      <div class="row">
        <Button variant="primary" icon="play" autofocus onClick={onClose}>
          Resume
        </Button>
        {actions}
      </div>
      {children}
    </Dialog>
  );
}
