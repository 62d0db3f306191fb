import { formatPatch, structuredPatch } from 'diff/lib/patch/create.js';
import type { FileChange } from '../engine/result.ts';
import type { Paint, Style } from './terminal.ts';

const LINE_STYLES: Readonly<Record<string, Style>> = { '+': 'green', '-': 'red', '@': 'cyan' };

/**
 * A patch that `git apply` takes. It carries each file's own bytes, so it is not text in any one encoding.
 * Git reads its paths from the top of the repository: `prefix` leads from there to the migrated folder.
 */
export function patchOf(files: readonly FileChange[], prefix = '', paint: Paint = (_, line) => line): Buffer {
  const coloured = (patch: string): string =>
    patch.replace(/^(?:diff |[-+@])[^\r\n]*/gm, (line) => paint(LINE_STYLES[line.charAt(0)] ?? 'bold', line));
  return Buffer.concat(files.map((file) => Buffer.from(coloured(filePatch(file, prefix + file.path)), 'latin1')));
}

function filePatch({ before, after }: FileChange, path: string): string {
  const [isCreate, isDelete] = [before === undefined, after === undefined];
  const patch = structuredPatch(`a/${path}`, `b/${path}`, asText(before), asText(after), undefined, undefined, {
    context: 3,
  });
  return formatPatch({
    ...patch,
    isGit: true,
    ...(isCreate && { isCreate, oldFileName: '/dev/null', newMode: '100644' }),
    ...(isDelete && { isDelete, newFileName: '/dev/null', oldMode: '100644' }),
  });
}

// One character a byte: git splits lines at the byte 0x0A, whatever the encoding makes of it.
function asText(bytes: Uint8Array | undefined): string {
  return bytes === undefined ? '' : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1');
}
