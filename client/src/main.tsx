import './screens/blocks/ui/base.css';
import { render } from 'preact';
import { unlockAudioOnGestures } from './audio/page-audio.ts';
import { followDevice } from './input/device.ts';
import { watchForFirstPresses } from './input/pads/first-press.ts';
import { App } from './screens/app.tsx';
import { listenToArrowKeys } from './screens/blocks/navigation/arrow-keys.ts';
import { listenToGamepads } from './screens/blocks/navigation/gamepad-menu.ts';
import { keepNameSynced } from './screens/features/player/identity.ts';
import { reducedMotion } from './screens/features/player/preferences.ts';

reducedMotion.subscribe((reduced) => document.documentElement.toggleAttribute('data-reduced-motion', reduced));
followDevice();
listenToArrowKeys();
listenToGamepads();
watchForFirstPresses();
unlockAudioOnGestures();
keepNameSynced();
render(<App />, document.body.appendChild(document.createElement('div')));
