// The terminal, files and the shell.
import type { BuiltinEffect } from '../types.js';
import { ALL_TEXT, type Row, type Rows } from './row.js';

const WRITE_FILE: BuiltinEffect = { kind: 'file', action: 'write' };
const ASK: BuiltinEffect = { kind: 'prompt', action: 'ask' };
const SHELL: BuiltinEffect = { kind: 'shell', action: 'run' };
const LOAD: Row = { uses: { first: ['file', 'file-start'], repeated: ['text'] }, isRoutine: true };

export const INPUT_OUTPUT: Rows = {
  command: {
    'print*': { prints: 'text', isHarmless: true },
    eprint: { prints: 'error', isHarmless: true },
  },
  function: {
    printf: { help: 'print', formatAt: 1, prints: 'text', isHarmless: true },
    eprintf: { help: 'funcs', formatAt: 1, prints: 'error', isHarmless: true },
    fprintf: { help: 'print', formatAt: 2, effect: WRITE_FILE },
    'tty_cntl tty_fmt tty_move': { help: 'funcs', prints: 'control', isHarmless: true },
    'getval getsval yesno input': { help: 'funcs', effect: ASK },

    'open on': { help: 'files', effect: WRITE_FILE },
    array_dump: { help: 'arrays', effect: WRITE_FILE, isHarmless: true },
    array_read: { help: 'arrays', uses: { first: ['value', 'filled'] }, isHarmless: true },
    fmt_write: { help: 'ref_2_4_6_1', effect: WRITE_FILE },
    fmt_read: { help: 'ref_2_4_6_1', uses: { first: ['value', 'value', 'filled', 'filled'] } },
    getline: { help: 'ref_2_4_2_3', isHarmless: true },
    'dofile qdofile': { help: 'ref_2_4_2_3', ...LOAD },
    unix: { help: 'funcs', uses: { first: ['value', 'filled'] }, effect: SHELL },
  },
  'standard-macro': {
    p: { prints: 'text', isHarmless: true, isRoutine: true },
    'comment qcomment': { uses: { first: ['text'] }, formatAt: 1, prints: 'comment', isRoutine: true },
    'ifp ifd onp offp ond offd ont offt beep': { isRoutine: true },
    getvar: { effect: ASK },

    fon: { effect: WRITE_FILE },
    savmac: { usage: 'macro file', uses: ALL_TEXT, effect: { ...WRITE_FILE, target: 2 } },
    savcmd: { usage: 'command file', uses: ALL_TEXT, effect: { ...WRITE_FILE, target: 2 } },
    'newfile*': { role: 'new-file', uses: ALL_TEXT },
    'do qdo': { help: 'user_1_3_7', ...LOAD },
    'u*': { uses: ALL_TEXT, effect: SHELL },
    'cat* cd* com ed emacs h help l* less* ls* mail more ned* vi*': { uses: ALL_TEXT },
  },
};
