import type { NativeCalls } from '../../../tables/schemas/native-calls.ts';
import type { NativeLibraries } from '../../../tables/schemas/native-libraries.ts';
import type { NativeTypes } from '../../../tables/schemas/native-types.ts';
import { table } from '../../../tables/table.ts';

export const nativeCalls: () => NativeCalls = table('native-calls');
export const nativeLibraries: () => NativeLibraries = table('native-libraries');
export const nativeTypes: () => NativeTypes = table('native-types');
