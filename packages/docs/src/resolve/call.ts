export interface Argument {
  name: string;
  isOptional: boolean;
}

/** What a signature says about the arguments. */
export interface Call {
  isFunction: boolean;
  arguments: Argument[];
  /** False where `...`, alternatives or flags make the number or the positions of the arguments uncertain. */
  isExact: boolean;
}

function functionCall(list: string): Call {
  let depth = 0;
  const found = list
    .replace(/"[^"]*"/g, '0')
    .replaceAll('[]', '')
    .split(',')
    .flatMap((part): Argument[] => {
      const [head = '', value] = part.split('=');
      // `float gap` and `gap: float` both name gap.
      const name = head
        .split(':')[0]
        ?.match(/[A-Za-z_]\w*/g)
        ?.at(-1);
      const isOptional = depth > 0 || /^\s*\[/.test(part) || value !== undefined;
      depth += part.split('[').length - part.split(']').length;
      return name ? [{ name, isOptional }] : [];
    });
  return { isFunction: true, arguments: found, isExact: !/\.\.\.|…/.test(list) };
}

function plainCall(words: string): Call {
  const found: Argument[] = [];
  let depth = 0;
  for (const [word] of words.matchAll(/<[^<>]*>|[[\]]|[^\s<>[\]]+/g)) {
    if (word === '[') depth++;
    else if (word === ']') depth--;
    else if (/[\p{L}\p{N}]/u.test(word)) {
      const name = word.match(/[\p{L}\p{N}_]+/gu)?.join('_') ?? '';
      found.push({ name, isOptional: depth > 0 });
    }
  }
  const isVariable = /\.\.\.|…|\||(?:^|[\s[])--?[a-z]/i.test(words.replace(/<[^<>]*>/g, '<>'));
  return { isFunction: false, arguments: found, isExact: !isVariable };
}

/** Reads `move <motor> [<position>]` or `x = gap(slit, [unit])`. Null for a bare name, which says nothing. */
export function readCall(name: string, signature: string): Call | null {
  const head = [...signature.matchAll(/\w+/g)].find(
    ({ 0: word, index }) => word === name && !/^>?\s*=/.test(signature.slice(index + word.length)),
  );
  const rest = signature.slice((head?.index ?? 0) + name.length).trim();
  if (!head || !rest || /^\s*cdef\s*\(/.test(signature)) return null;
  return rest.startsWith('(') ? functionCall(rest.slice(1).replace(/\)[^)]*$/, '')) : plainCall(rest);
}
