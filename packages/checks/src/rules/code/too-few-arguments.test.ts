import { describe, expect, test } from 'vitest';
import { findBugs } from '../../../../../test/support/code-rules.js';

const find = (files: string | Record<string, string>) => findBugs('too-few-arguments', files);
const marked = async (files: string | Record<string, string>) => (await find(files)).map((found) => found.marked);

describe('a macro function', () => {
  const callOf = (body: string): string => `def f(a, b) '{\n${body}\n}'\ndef g '{ f(1); f(1, 2) }'\n`;

  test('is named with what it lacks, and with its place', async () => {
    const files = { 'lib.mac': `\ndef copy(src, dst) '{ unix("cp " src " " dst) }'`, 'a.mac': 'x = copy("a") + 1\n' };
    expect(await find(files)).toEqual([
      {
        file: 'a.mac',
        line: 1,
        marked: 'copy("a")',
        message:
          'This call gives no "dst", so "copy" will work with 0 or empty text in its place. Call it as "copy(src, dst)"; see lib.mac:2.',
      },
    ]);
  });

  test.each([
    'return a / b',
    'GAIN = b',
    'epics_put(a, b)',
    'mv th b',
    'TABLE[b] = a',
    'if (epics_get(b) > 0) print a',
    'local pv; pv = sprintf("%s:%s", a, b); epics_get(pv)',
    'b = b * 2; sleep(b)',
    'if (a < 0) { print "too low"; return }\nsleep(b)',
    'if (SIMULATE) return\nsleep(b)',
  ])('needs the argument in: %s', async (body) => {
    expect(await marked(callOf(body))).toEqual(['f(1)']);
  });

  test.each([
    'return a',
    'if (b) print "loud"; sleep(b)',
    'if (b == "") b = 1; sleep(b)',
    'if (!length(b)) exit; sleep(b)',
    'sleep(b ? b : 1)',
    'if (b & 1) beep; sleep(b)',
    'if (whatis("b") & 0x8000000) return; sleep(b)',
    'if (argc < 2) return; sleep(b)',
    'local n; n = b; if (!n) n = 1; sleep(n)',
    'b = 2 * a; sleep(b)',
    'split(a, b); sleep(b[0])',
    'other(a, b)',
    'epics_put(a, 1, b)',
    'print a, b; printf("%g", b * 2)',
    'local text; text = sprintf("%s", b); print text',
    'if (a > 1) sleep(b)',
    'if (a == "get") return GAIN\nGAIN = b',
  ])('does without it in: %s', async (body) => {
    expect(await marked(callOf(body))).toEqual([]);
  });

  test('may get several arguments from one word', async () => {
    const text = `def f(a, b) '{ return a / b }'\ndef PAIR '1, 2'\ndef ONE '1'\ndef g '{ f($*); f(PAIR); f(ONE) }'\n`;
    expect(await marked(text)).toEqual(['f(ONE)']);
  });
});

describe('a plain macro', () => {
  const callsOf = (body: string): string => `def m '{\n${body}\n}'\nm\nm 1\nm 1 2\nm 1 2 3\n`;

  test.each([
    ['if ($# != 2) { print "Usage: m a b"; exit }', ['m', 'm 1']],
    ['if ($# < 1) exit', ['m']],
    ['if (!$#) { m_usage; exit }', ['m']],
    ['if ($# != 1 && $# != 3) { eprint "No."; beep; exit }', ['m', 'm 1 2']],
    ['if ($# == 0 || $# % 2) { print "Usage: m a b ..."; exit }', ['m', 'm 1', 'm 1 2 3']],
    ['local n; n = $#\nif (n < 1 || $1 > 9) { print "Give a gain"; exit }', ['m']],
    ['if ($# == 2) G = $2; else if ($# == 1) G = $1; else print "usage: m a [b]"', ['m']],
    ['if (!READY) { print "Not ready"; exit }\nif ($# < 1) exit', ['m']],
    ['if ($1 > 9) { print "Too high"; exit }\nif ($# < 1) exit', ['m']],
    ['if ("$1" == "help") { print "Sets the gain"; exit }\nif ($# != 2) exit', []],
    ['if ($# > 1) { print "Usage: m [a]"; exit }', []],
    ['if ($# == 0) { print "The gain is", G; exit }', []],
    ['if ($# == 0) { show_gain; exit }', []],
    ['if ($# != 1) { print "Usage: m a"; G = getval("Gain", G) }', []],
    ['if ($# < 1) print "No gain given, so the default is used"', []],
    ['if ($# < 2 && STRICT) exit', []],
    ['if (STRICT) { if ($# < 2) exit }', []],
    ['if ("$1" == "off") { G = 0; exit }\nif ($# != 2) exit', []],
  ])('with the test %s', async (body, calls) => {
    expect(await marked(callsOf(body))).toEqual(calls);
  });

  const inner = `def _go '{ if ($# != 2) { print "Usage: _go <x> <y>"; exit } }'\n`;

  test('shows its usage through a wrapper', async () => {
    expect(await find(`${inner}def go '_go $*; w'\ngo 1\ngo 1 2\ngo "1 2"\n`)).toMatchObject([
      {
        marked: 'go 1',
        message: '"go" needs 2 arguments and gets 1, so it will refuse to run. Write "go <x> <y>"; see a.mac:2.',
      },
    ]);
  });

  test('counts the words that a wrapper or an alias adds', async () => {
    const text = `${inner}def up '_go $* 1'\ndef at '_go 0'\nup\nup 1\nat\nat 1\n_go "1 2"\n`;
    expect(await marked(text)).toEqual(['up', 'at', '_go "1 2"']);
  });

  test('is reported only if each definition in reach refuses', async () => {
    const lenient = `def _go 'print $1'\n`;
    expect(await marked({ 'a.mac': inner, 'b.mac': lenient, 'c.mac': '_go 1\n' })).toEqual([]);
    expect(await marked({ 'x/a.mac': inner, 'y/b.mac': lenient, 'x/c.mac': '_go 1\n' })).toEqual(['_go 1']);
  });

  test('may be run for its usage', async () => {
    expect(await marked(`${inner}def go_help '{ _go; }'\n`)).toEqual([]);
  });

  test('may be part of a ring of wrappers', async () => {
    expect(await marked(`def a 'b $*; b $*'\ndef b 'a $*; a $*'\na 1\n`)).toEqual([]);
  });
});

describe('a standard move or scan', () => {
  test('is shown with its usage', async () => {
    expect((await find('ascan th 0 1 10\numv th 1 tth\n')).map(({ message }) => message)).toEqual([
      '"ascan" needs 5 arguments and gets 4, so it will refuse to run. Write "ascan <motor> <start> <finish> <intervals> <time>".',
      '"umv" needs 2 or 4 arguments and gets 3, so it will refuse to run. Write "umv <motor> <position>".',
    ]);
  });

  test.each([
    ['d2scan th 0 1 tth 0 2 10', 'd2scan th 0 1 tth 0 2 10'],
    ['ifp mvr th', 'mvr th'],
    [`def s 'dscan th $1 $2 10'`, 'dscan th $1 $2 10'],
    ['eval("mv th")', 'mv th'],
  ])('falls short in: %s', async (text, call) => {
    expect(await marked(`${text}\n`)).toEqual([call]);
  });

  test.each([
    'ascan th 0 1 \\\n 10 1',
    'mv th 1 tth 2',
    `def s '{ ascan th $* }'`,
    `def s 'ascan th'`,
    `def RANGE '0 1 10'\nascan th RANGE 1`,
    `def ascan 'print $1'\nascan th`,
    'eval("ascan th " range)',
    'eval(sprintf("ascan %s", words))',
    'prdef ascan',
    `def f(set) '{ set }'`,
  ])('may be whole in: %s', async (text) => {
    expect(await marked(`${text}\n`)).toEqual([]);
  });
});
