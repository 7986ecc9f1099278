import type { JSX } from 'preact';

/** Strokes on a 24-unit square. */
const ICONS = {
  back: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M4 13l5 5L20 7',
  plus: 'M12 5v14M5 12h14',
  rain: 'M7 14a4 4 0 0 1 0-8 5.5 5.5 0 0 1 10.5 1.5A3.3 3.3 0 0 1 17 14zM8 17l-1 4M13 17l-1 4M18 17l-1 4',
  tyre: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8',
  chart: 'M3 18l6-8 5 5 7-10',
  minus: 'M5 12h14',
  menu: 'M4 6h16M4 12h16M4 18h16',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  refresh: 'M20 4v5h-5M19.5 9A8 8 0 1 0 20 13',
  eye: 'M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4',
  flag: 'M5 21V4h15l-3 5 3 5H5',
  crown: 'M4 18L3 7l5 4 4-6 4 6 5-4-1 11z',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
  bot: 'M5 9h14v10H5zM12 9V5M9.5 13v2M14.5 13v2',
  grid: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  pencil: 'M4 20l1-5L16 4l4 4L9 19z',
  play: 'M7 4l13 8-13 8z',
  split: 'M3 5h18v14H3zM12 5v14',
  reverse: 'M8 3L4 7l4 4M4 7h15M16 13l4 4-4 4M20 17H5',
  mirror: 'M12 3v18M8 7v10H3zM16 7v10h5z',
  pause: 'M8 5v14M16 5v14',
  undo: 'M9 4L4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3',
  redo: 'M15 4l5 5-5 5M20 9H10a5.5 5.5 0 0 0 0 11h3',
  download: 'M12 4v11M7 11l5 5 5-5M4 20h16',
  share: 'M12 14V3M8 7l4-4 4 4M8 11H5v10h14V11h-3',
  upload: 'M12 16V5M7 9l5-5 5 5M4 20h16',
  warning: 'M12 3L2 20h20zM12 10v4M12 17v.1',
  camera: 'M3 7h12v10H3zM15 11l6-3v8l-6-3',
  map: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
  sensors: 'M12 20V4M12 20L4 8M12 20l8-12',
  sliders: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  stopwatch: 'M12 6a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15M12 14l2.5-3M9.5 2.5h5',
  ghost: 'M5 21V10a7 7 0 0 1 14 0v11l-3.5-3-3.5 3-3.5-3zM9.5 10v1M14.5 10v1',
  swords: 'M4 4l16 16M20 4L4 20M13 19l6-6M5 13l6 6',
  heart: 'M12 20l-7.5-7.5a4.8 4.8 0 0 1 7.5-6 4.8 4.8 0 0 1 7.5 6z',
  chat: 'M4 5h16v11H11l-5 4v-4H4z',
  mute: 'M4 9h4l5-4v14l-5-4H4zM17 9.5l4.5 5M21.5 9.5l-4.5 5',
  trophy: 'M7 4h10v5a5 5 0 0 1-10 0zM7 6H3.5q0 5 4 5.5M17 6h3.5q0 5-4 5.5M12 14v6M8 20h8',
  person: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4 21a8 6 0 0 1 16 0',
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg
      class="icon"
      viewBox="0 0 24 24"
      width="1.15em"
      height="1.15em"
      fill="none"
      stroke="currentColor"
      stroke-width="2.4"
      stroke-linecap="round"
      stroke-linejoin="round"
      aria-hidden="true"
    >
      <path d={ICONS[name]} />
    </svg>
  );
}
