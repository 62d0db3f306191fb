const MAX_COMMANDS = 5;
const MAX_LINE = 1000;

const COMMAND = /^ {0,3}\/bootlift(?:\s|$)/i;
const FENCE = /^\s*(?:(?:[-*+]|\d+[.)])\s+)?(`{3,}(?=[^`]*$)|~{3,})/;
const HIDING_HTML = /<!--[^]*?(?:-->|$)|<(pre|code|blockquote)\b[^]*?(?:<\/\1>|$)/gi;

/** The lines of a comment that its author means as commands: none that is quoted, in code or hidden. */
export function findCommands(body: string): string[] {
  const visible = outsideFences(body.split(/\r\n?|\n/))
    .join('\n')
    .replace(/`[^`\n]*`/g, (span) => span.replaceAll('<', ' '))
    .replace(HIDING_HTML, '<>');
  return visible
    .split('\n')
    .filter((line) => COMMAND.test(line))
    .slice(0, MAX_COMMANDS)
    .map((line) => line.trim().replaceAll('\0', '').slice(0, MAX_LINE));
}

function outsideFences(lines: readonly string[]): string[] {
  let open: string | undefined;
  return lines.filter((line) => {
    const fence = FENCE.exec(line)?.[1];
    if (open === undefined) {
      open = fence;
      return fence === undefined;
    }
    if (fence?.startsWith(open) && line.trim() === fence) open = undefined;
    return false;
  });
}
