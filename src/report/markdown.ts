import { printable } from './wording.ts';

// Text from a repository must stay text: no markup, no link, no mention and no issue reference.

const ZERO_WIDTH_SPACE = '&#8203;';

export function escapeText(text: string): string {
  return (
    printable(text)
      .replace(/[\\`*_[\]<>&~$]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
      // GitHub looks for these after it has rendered the Markdown, so a backslash would not stop it.
      .replace(/[@#](?=\S)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH_SPACE}`)
      .replaceAll('|', '&#124;')
      .replace(/^ {2,}/, ' ')
      .replace(/^( ?)([#+=-])|^( ?\d+)([.)])(?= |$)/, '$1$3\\$2$4')
      .replace(/!$/, '\\!')
  );
}

export function code(text: string): string {
  const content = printable(text) || ' ';
  const fence = '`'.repeat(longestBacktickRun(content) + 1);
  const padding = /^`|`$/.test(content) ? ' ' : '';
  return fence + padding + content + padding + fence;
}

/** Plain text with code in backticks, as findings and rules write it. */
export function prose(text: string): string {
  return text
    .replaceAll('``', '')
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? code(part) : escapeText(part)))
    .join('');
}

export function codeBlock(text: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}`;
}

/** The label is Markdown. */
export function link(label: string, url: string): string {
  const safeUrl = url.replace(/[\s()<>\\|`]/g, (character) =>
    encodeURIComponent(character).replace('(', '%28').replace(')', '%29'),
  );
  return `[${label}](${safeUrl})`;
}

/** The cells are Markdown. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  // A bar ends a cell even inside code, and renderers disagree on one that follows a backslash.
  const cell = (markdown: string): string => markdown.replaceAll('\\|', '\\\u200B|').replaceAll('|', '\\|');
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}

/** A folded block. The summary is plain text, the content Markdown. */
export function details(summary: string, content: string, { isOpen = false } = {}): string {
  const html = printable(summary)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/[@#]/g, `$&${ZERO_WIDTH_SPACE}`);
  return `<details${isOpen ? ' open' : ''}>\n<summary>${html}</summary>\n\n${content}\n\n</details>`;
}

/** Blocks with a blank line between them; empty ones are left out. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter((part) => typeof part === 'string' && part !== '').join('\n\n');
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
