import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { HAS_SERVER } from '#host';
import { isLoopback } from '../../../../../shared/src/protocol/invites.ts';
import { useInviteUrl } from '../browser/server-info.ts';
import { Button } from './button.tsx';
import { useExpiring } from './status.tsx';
import './copy-link.css';
import './fields.css';

const CONFIRM_MS = 2500;

interface CopyLinkProps {
  label: string;
  to: string;
}

/** A page's full address, ready to share. With no server, what it leads to is in this browser alone. */
export function CopyLink(props: CopyLinkProps): JSX.Element | null {
  return HAS_SERVER ? <LinkField {...props} /> : null;
}

function LinkField({ label, to }: CopyLinkProps): JSX.Element {
  const { href: url, hostname } = useInviteUrl(to);
  const input = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useExpiring<string>(CONFIRM_MS);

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

  async function share(): Promise<void> {
    try {
      await navigator.share({ url });
    } catch (error) {
      const isCancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!isCancelled) await copy();
    }
  }

  // A phone's share sheet leads straight to a friend, and can copy too. A desktop's is of less use than the clipboard.
  const canShare = 'share' in navigator && matchMedia('(pointer: coarse)').matches;
  const action = canShare
    ? ({ icon: 'share', label: 'Share', run: share } as const)
    : ({ icon: 'copy', label: 'Copy', run: copy } as const);

  return (
    <div class="copy-link">
      <label class="field">
        <span class="label">{label}</span>
        <input ref={input} class="input" readOnly value={url} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <Button icon={outcome ? 'check' : action.icon} aria-live="polite" onClick={() => void action.run()}>
        {outcome ?? action.label}
      </Button>
      {isLoopback(hostname) && (
        <p class="muted">
          This link works only on this computer. To let friends on your network in, start the game with{' '}
          <code>npm run lan</code>.
        </p>
      )}
    </div>
  );
}
