import { BUILTINS } from '#language';

export const ARRAY_TYPES: ReadonlySet<string> = new Set(
  'byte ubyte short ushort long ulong long64 ulong64 float double string'.split(' '),
);

export const KEYWORDS: ReadonlySet<string> = new Set(
  [...BUILTINS.values()].filter(({ kind }) => kind === 'keyword').map(({ name }) => name),
);
