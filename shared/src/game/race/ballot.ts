import { BALLOT_SIZE, Candidate } from '../../protocol/ballot-state.ts';
import type { RoomState } from '../../protocol/state.ts';
import { VARIED } from '../../protocol/track-settings.ts';
import { DEFAULT_STYLE, styleNamed, stylesFor } from '../../styles/builtin-styles.ts';
import type { CornerKind } from '../../styles/style.ts';
import { worstCorners } from '../../track/corner-losses.ts';
import type { GameHost, TrackDraft, TrackWish } from '../host.ts';
import { RefusalError } from '../refusal.ts';

/** Where the length varies. The first wins if nobody votes, so it is left to vary. */
const LENGTHS = [VARIED, 'short', 'long'] as const;
/** A small preview needs few points, and they are part of the room's state. */
const OUTLINE_STRIDE = 2;

/** The vote on a room's next track. */
export class Ballot {
  private readonly state: RoomState;
  private readonly host: GameHost;
  /** In the order of the state's `ballot`. Undefined until it opens. */
  private drafts: TrackDraft[] | undefined;
  private isClosed = false;

  constructor(state: RoomState, host: GameHost) {
    this.state = state;
    this.host = host;
  }

  /** The candidates appear as they are made. It does nothing if it has opened already. */
  open(wish: TrackWish): void {
    if (this.drafts) return;
    this.isClosed = false;
    this.gather((this.drafts = []), wish).catch((error: unknown) => this.host.logError(error, 'no track to vote on'));
  }

  /** A second vote replaces the first. */
  vote(sessionId: string, trackId: string): void {
    if (this.state.phase !== 'results') throw new RefusalError('not_in_results', 'The vote is held in the results.');
    const candidate = this.state.ballot.find((each) => each.trackId === trackId);
    if (!candidate) throw new RefusalError('no_such_track', 'That track is not in the vote.');
    this.withdraw(sessionId);
    candidate.voters.push(sessionId);
  }

  withdraw(sessionId: string): void {
    for (const { voters } of this.state.ballot) {
      const index = voters.indexOf(sessionId);
      if (index >= 0) voters.splice(index, 1);
    }
  }

  /** Gives the track with the most votes. A tie goes to the host's, or else to the first. */
  close(): TrackDraft | undefined {
    const { ballot, hostId } = this.state;
    this.isClosed = true;
    const scores = Array.from(ballot, ({ voters }) => voters.length + (voters.includes(hostId) ? 0.5 : 0));
    return this.drafts?.[scores.indexOf(Math.max(...scores))];
  }

  find(trackId: string | undefined): TrackDraft | undefined {
    return this.drafts?.find(({ id }) => id === trackId);
  }

  clear(): void {
    this.drafts = undefined;
    this.state.ballot.clear();
  }

  /** The kind of corner where the last person to finish lost most, so that one track lets them practise it. */
  private weakestCorners(): CornerKind | undefined {
    const { entrants, players } = this.state;
    const lastFirst = [...entrants].sort((a, b) => b.position - a.position);
    const losses = lastFirst.map(({ sessionId }) => players.get(sessionId)?.cornerLosses).find((each) => each?.size);
    return worstCorners(Object.fromEntries(losses?.entries() ?? [])).at(0)?.[0];
  }

  /** One at a time, which leaves the other workers to rooms that are waiting. */
  private async gather(drafts: TrackDraft[], wish: TrackWish): Promise<void> {
    const { tracks } = this.host;
    while (drafts.length < BALLOT_SIZE) {
      const richIn = drafts.length === BALLOT_SIZE - 1 && canBeRich(wish) ? this.weakestCorners() : undefined;
      const draft = await tracks.draft({
        ...wish,
        richIn,
        length: wish.length === VARIED ? LENGTHS[drafts.length] : wish.length,
        notStyles: [...(wish.notStyles ?? []), ...drafts.map(({ track }) => track.style ?? DEFAULT_STYLE)],
      });
      if (this.drafts !== drafts || this.isClosed) return;
      const { id: trackId, track, lengthM, outline } = draft;
      const theme = tracks.theme(track.theme).title;
      const candidate = new Candidate({
        trackId,
        name: track.name,
        theme,
        lengthM: Math.round(lengthM),
        style: track.style ?? DEFAULT_STYLE,
        richIn: richIn ?? '',
      });
      drafts.push(draft);
      this.state.ballot.push(candidate);
      // A schema's array takes numbers only once it is part of the state.
      candidate.outline.push(...outline.filter((_, i) => i % OUTLINE_STRIDE === 0).flat());
    }
  }
}

/** Whether the room's settings allow a style that can be made rich in a kind of corner, other than the last. */
function canBeRich({ style = DEFAULT_STYLE, car, notStyles }: TrackWish): boolean {
  if (style !== VARIED) return style !== 'radial' && styleNamed(style).hasFreeCorners;
  return stylesFor(car).some((name) => styleNamed(name).hasFreeCorners && name !== notStyles?.[0]);
}
