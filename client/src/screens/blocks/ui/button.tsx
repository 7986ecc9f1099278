import type { AnchorHTMLAttributes, ButtonHTMLAttributes, JSX } from 'preact';
import './button.css';
import { Icon, type IconName } from './icon.tsx';

interface Look {
  /** A screen has at most one `primary` button. */
  variant?: 'primary' | 'secondary' | 'quiet';
  size?: 'small' | 'medium' | 'large';
  icon?: IconName;
}

type ButtonProps = Look & Omit<ButtonHTMLAttributes, 'class' | 'size' | 'icon'>;
type LinkProps = Look &
  Pick<AnchorHTMLAttributes, 'children' | 'download' | 'target' | 'title' | 'aria-label'> & { href: string };

export function Button({ variant = 'secondary', size = 'medium', icon, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${variant} ${size}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function LinkButton({
  variant = 'secondary',
  size = 'medium',
  icon,
  children,
  ...rest
}: LinkProps): JSX.Element {
  return (
    <a class={`button ${variant} ${size}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </a>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: IconName; label: string }): JSX.Element {
  return <Button aria-label={label} title={label} data-icon-only {...rest} />;
}
