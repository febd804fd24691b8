// Macros, variables, strings, arrays and arithmetic.
import { ALL_TEXT, type Row, type Rows } from './row.js';

const CALCULATION: Row = { help: 'funcs', isHarmless: true };

export const CORE: Rows = {
  keyword: {
    'undef*': { uses: { first: [], repeated: ['removed-macro'] } },
    unglobal: { help: 'ref_2_4_3', uses: { first: [], repeated: ['name'] } },
  },
  command: {
    'lsdef prdef': { help: 'macros', uses: { first: [], repeated: ['name'] } },
    'lscmd* syms': { help: 'ref_2_4_3', uses: ALL_TEXT },
  },
  function: {
    cdef: { help: 'macros', uses: { first: ['value', 'stored-code'] } },
    clone: { help: 'macros', uses: { first: ['new-macro'] } },
    eval: { help: 'funcs', uses: { first: ['code'] } },
    eval2: { help: 'funcs', uses: { first: ['local-code'] } },
    whatis: { ...CALCULATION, probesMotor: true },

    'acos asin atan atan2 cos sin tan deg rad exp exp10 log log10 pow sqrt fabs int rand bcd dcb': CALCULATION,
    'asc index length sub gsub gensub substr tolower toupper encode* time file_info getenv': CALCULATION,
    decode: { help: 'encode', isHarmless: true },
    date: { ...CALCULATION, returnsText: true },
    'split rsplit': { ...CALCULATION, uses: { first: ['value', 'filled'] } },
    match: { ...CALCULATION, uses: { first: ['value', 'value', 'filled'] } },
    sscanf: { ...CALCULATION, uses: { first: ['value', 'value'], repeated: ['filled'] } },
    sprintf: { help: 'print', formatAt: 1, isHarmless: true },

    'array_copy array_fit': { help: 'arrays', uses: { first: ['filled'] }, isHarmless: true },
    array_op: { help: 'arrays', uses: { first: ['value', 'filled'], when: 'fill' }, isHarmless: true },
    array_plot: { help: 'arrays', isHarmless: true },
    data_fit: { help: 'data', uses: { first: ['filled'] } },
  },
};
