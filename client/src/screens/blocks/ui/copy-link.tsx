import { HAS_SERVER } from '#host';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './button.tsx';
import './copy-link.css';
import './fields.css';
import { useFleeting } from './fleeting.ts';

const CONFIRM_MS = 2500;

interface CopyLinkProps {
  label: string;
  to: string;
  /** A note under the link. */
  children?: ComponentChildren;
}

/** A page's full address, ready to share. With no server, what it leads to is in this browser alone. */
export function CopyLink(props: CopyLinkProps): JSX.Element | null {
  return HAS_SERVER ? <LinkField {...props} /> : null;
}

function LinkField({ label, to, children }: CopyLinkProps): JSX.Element {
  const url = new URL(to, location.origin).href;
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useFleeting<string>(CONFIRM_MS);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      setOutcome('Copied');
    } catch {
      // Plain HTTP, as on a home network, has no clipboard API.
      input.current?.select();
      setOutcome(document.execCommand('copy') ? 'Copied' : 'Selected');
    }
  }

  return (
    <div class="copy-link">
      <label class="field">
        <span class="label">{label}</span>
        <input ref={input} class="input" readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <Button icon={outcome ? 'check' : 'copy'} aria-live="polite" onClick={() => void copy()}>
        {outcome ?? 'Copy'}
      </Button>
      {children}
    </div>
  );
}
