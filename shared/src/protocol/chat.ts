export const MAX_CHAT_LENGTH = 200;

/** What a driver can say with one key. In a race the page shows drivers nothing else. */
export const PHRASES = ['Good luck!', 'Nice pass!', 'Sorry!', 'Good race!'] as const;

/** The `chat` message, as a room passes it on. */
export interface ChatLine {
  sessionId: string;
  name: string;
  text: string;
}
