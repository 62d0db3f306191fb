/** Something that a native image was found to lack when it ran. */
export interface Registration {
  readonly kind: 'reflection' | 'resource' | 'bundle' | 'proxy' | 'serialization';
  /** A proxy's interfaces, in order; otherwise one binary class name, resource path or bundle name. */
  readonly names: readonly string[];
}

const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*(?:\[\])*$/u;
const RESOURCE_PATH = /^(?!.*\.\.)[\p{L}\p{N}_.$@+-]+(?:\/[\p{L}\p{N}_.$@+-]+)*$/u;
const LONGEST_NAME = 300;

/** Registrations come from logs, which anyone who can run the build can write. */
export function isWellFormed({ kind, names }: Registration): boolean {
  const shape = kind === 'resource' || kind === 'bundle' ? RESOURCE_PATH : CLASS_NAME;
  const hasRightCount = kind === 'proxy' ? names.length > 0 : names.length === 1;
  return hasRightCount && names.every((name) => name.length <= LONGEST_NAME && shape.test(name));
}
