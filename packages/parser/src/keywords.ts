export const ARRAY_TYPES: ReadonlySet<string> = new Set(
  'byte ubyte short ushort long ulong long64 ulong64 float double string'.split(' '),
);

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...'def rdef undef global unglobal local constant delete array shared extern'.split(' '),
  ...'if else while for in break continue return exit quit'.split(' '),
  ...ARRAY_TYPES,
]);
