import './screens/ui/base.css';
import { render } from 'preact';
import { App } from './screens/app.tsx';
import { listenToArrowKeys } from './screens/navigation/arrow-keys.ts';
import { listenToGamepads } from './screens/navigation/gamepad-menu.ts';
import { keepNameInStep } from './screens/player/identity.ts';
import { reducedMotion } from './screens/player/preferences.ts';

reducedMotion.subscribe((reduced) => document.documentElement.toggleAttribute('data-reduced-motion', reduced));
listenToArrowKeys();
listenToGamepads();
keepNameInStep();
render(<App />, document.body.appendChild(document.createElement('div')));
