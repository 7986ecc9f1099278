import type { Refusal } from '../../../../../../shared/src/protocol/messages.ts';
import type { RoomView } from '../../../../net/room-view.ts';
import type { LocalPlayer } from '../../../features/split/local-player.ts';
import type { Couch } from '../../../features/split/couch.ts';
import type { Send } from '../seat/send.ts';

const meOf = (player: LocalPlayer): RoomView['me'] => player.session.room.value.me;

/** The room as the owner sees it, but the couch is the host if any of it is: a reload can pass that to a guest. */
export function couchView(couch: Couch): RoomView {
  const view = couch.owner.session.room.value;
  const mes = couch.players.value.map(meOf);
  const me = view.me && {
    ...view.me,
    isHost: mes.some((each) => each?.isHost),
    ready: mes.every((each) => each?.ready),
  };
  return { ...view, me };
}

/** Everyone is ready, votes and picks starting tyres together, and the host's requests go out as whoever is the host. */
export function couchSend(couch: Couch, onAnswer: (refusal: Refusal | undefined) => void): Send {
  return (type, ...message) => {
    const players = couch.players.peek();
    const kickedId = type === 'kick' && (message[0] as { sessionId: string }).sessionId;
    const kicked = players.find((player) => meOf(player)?.id === kickedId);
    // A kick would ban this page's address.
    if (kicked) return couch.remove(kicked);
    const senders = ['ready', 'tyres', 'vote'].includes(type)
      ? players
      : [players.find((player) => type !== 'chat' && meOf(player)?.isHost) ?? couch.owner];
    const answers = senders.map(({ session }) => session.send(type, ...message));
    void Promise.all(answers).then((refusals) => onAnswer(refusals.find(Boolean)));
  };
}
