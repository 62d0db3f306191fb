import { InputError } from '../text/input-error.ts';
import { type Git, OutputOverflow } from './git.ts';

export const MEGABYTE = 1024 * 1024;

export interface TreeLimits {
  readonly repositoryMegabytes: number;
  readonly files: number;
  /** Folders within folders. */
  readonly depth: number;
}

export interface TreeEntry {
  readonly path: string;
  readonly mode: string;
  readonly bytes: number;
}

export const FILE_MODE = '100644';
export const EXECUTABLE_MODE = '100755';
export const LINK_MODE = '120000';

// A few small objects can describe billions of files, so the listing itself is cut off.
const LISTING_BYTES_PER_FILE = 512;

/** The files of HEAD, read before any is checked out. Throws an `InputError` when they pass a limit. */
export async function listTree(git: Git, limits: TreeLimits): Promise<TreeEntry[]> {
  const maxOutputBytes = Math.max(limits.files * LISTING_BYTES_PER_FILE, MEGABYTE);
  const listing = await git(['ls-tree', '-r', '-l', '-z', 'HEAD'], { maxOutputBytes }).catch((error: unknown) => {
    throw error instanceof OutputOverflow ? tooManyFiles(limits) : error;
  });
  const entries = listing.split('\0').slice(0, -1).map(parseEntry);
  if (entries.length > limits.files) throw tooManyFiles(limits);
  const deep = entries.find(({ path }) => path.split('/').length - 1 > limits.depth);
  if (deep !== undefined) {
    const path = `${deep.path.split('/', 3).join('/')}/…`;
    throw new InputError('limit', `folders are nested more than ${limits.depth} deep, which is the limit`, { path });
  }
  const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  checkRepositorySize(bytes, limits);
  return entries;
}

export function checkRepositorySize(bytes: number, { repositoryMegabytes }: TreeLimits): void {
  if (bytes <= repositoryMegabytes * MEGABYTE) return;
  const size = Math.ceil(bytes / MEGABYTE);
  throw new InputError('limit', `The repository takes ${size} MB, and the limit is ${repositoryMegabytes} MB`);
}

function tooManyFiles({ files }: TreeLimits): InputError {
  return new InputError('limit', `The repository has more than ${files} files, which is the limit`);
}

function parseEntry(line: string): TreeEntry {
  const tab = line.indexOf('\t');
  const [mode = '', , , size] = line.slice(0, tab).split(/ +/);
  // A submodule's size is given as `-`.
  return { path: line.slice(tab + 1), mode, bytes: Number(size) || 0 };
}
