// The entry of the lazy chunk.
import './pads.css';

export { PadList } from './pad-list.tsx';
export { PadOffer } from './pad-offer.tsx';
export { SetupDialog } from './setup-dialog.tsx';
