/** Messages put the user's text between backticks. This gives the prose and those quotations, in order. */
export function mapQuoted<Piece>(
  message: string,
  prose: (text: string) => Piece,
  quoted: (text: string) => Piece,
): Piece[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? quoted(part) : prose(part)));
}

/** For a place that can show only plain text. */
export const withQuotationMarks = (message: string): string =>
  mapQuoted(message, String, (text) => `“${text}”`).join('');
