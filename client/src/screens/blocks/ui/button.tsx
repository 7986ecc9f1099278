import type { ButtonHTMLAttributes, JSX } from 'preact';
import './button.css';
import { Icon, type IconName } from './icon.tsx';
import { Link, type LinkProps } from './link.tsx';

interface Look {
  /** A screen has at most one `primary` button. */
  variant?: 'primary' | 'secondary' | 'quiet';
  size?: 'small' | 'medium' | 'large';
  icon?: IconName;
}

interface ButtonProps extends Look, Omit<ButtonHTMLAttributes, 'class' | 'size' | 'icon'> {
  /** For a button that its own press may switch off. Unlike `disabled`, it keeps the keyboard's focus. */
  unavailable?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const { variant = 'secondary', size = 'medium', icon, unavailable, onClick, children, ...rest } = props;
  return (
    <button
      type="button"
      class={`button ${variant} ${size}`}
      aria-disabled={unavailable}
      onClick={unavailable ? undefined : onClick}
      {...rest}
    >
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
}: Look & Omit<LinkProps, 'class'>): JSX.Element {
  return (
    <Link class={`button ${variant} ${size}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </Link>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: IconName; label: string }): JSX.Element {
  return <Button aria-label={label} title={label} data-icon-only {...rest} />;
}
