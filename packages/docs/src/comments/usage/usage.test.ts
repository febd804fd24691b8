import { expect, test } from 'vitest';
import { outline, readObject } from '../../../../../test/support/docs.js';

const usageOf = async (body: string) => (await readObject(`def ramp '{\n${body}\n}'`, 'ramp')).usage;

test.each([
  ['"""Ramp.\n\nUSAGE::\n\n  > ramp <to>   [<rate>]  # in K\n"""', ['ramp <to> [<rate>]']],
  ['"""Ramp.\n\nUSAGE::\n\n  12.FOURC> ramp <to> ...\n      [<rate>]\n"""', ['ramp <to> [<rate>]']],
  ['"""Ramp.\n\nusage: ``ramp to rate``\n"""', ['ramp to rate']],
  ['# Usage: ramp to rate\nprint "Usage: ramp x"', ['ramp to rate']],
])('from the docs: %j', async (body, lines) => {
  expect(await usageOf(body)).toMatchObject({ lines, source: 'docs' });
});

test('a usage block is spelt as the usage lines are', async () => {
  const { doc } = await readObject(`def ramp '{\n"""Ramp.\n\nUSAGE::\n\n  > ramp   <to>\n"""\n}'`, 'ramp');
  expect(outline(doc)).toEqual(['Ramp.', 'Usage(usage(ramp <to>))']);
});

test.each([
  ['eprint "Usage:  $0 to rate"', ['ramp to rate']],
  ['printf("\\ausage: ramp to \\"name\\"\\n")', ['ramp to "name"']],
  ['eprint "Usage:"\neprint "  ramp <to>"\neprint "<to> is in K"', ['ramp <to>']],
  ['eprint "\\\nUsage: ramp to\\n\\\n  (in K)"', ['ramp to']],
  ['printf("Usage: %s %s\\n", "$0", "to rate")', ['ramp to rate']],
  ['s = "Usage: ramp to "\ns = s "rate"', ['ramp to rate']],
  ['p "Usage: ramp  or  ramp to"', ['ramp', 'ramp to']],
  ['if ($# != 2) { print "ramp to rate"; exit }\nx($1, $2)', ['ramp to rate']],
  ['print "Usage: old_ramp to rate"\nx($1, $2)', ['ramp to rate']],
  ['print "Usage is $0 <to>"', ['ramp <to>']],
  ['print "The correct usage is: $0 to"', ['ramp to']],
  ['print "usage => $0 <to>"', ['ramp <to>']],
  ['print "Usage - ramp to"', ['ramp to']],
  ['print "USAGE ramp to"', ['ramp to']],
  ['print "Usage of $0: <to> <rate>"', ['ramp <to> <rate>']],
  ['print "Wrong syntax, try ramp <to>"', ['ramp <to>']],
  ['if (!$#) print "Aufruf: ramp <Ziel>"', ['ramp <Ziel>']],
  ['print "\\[md]Usage:\\[me]", "$0", "to"', ['ramp to']],
  ['print "Usage: ramp to"\nprint "Example:"\nprint "  ramp 300"', ['ramp to']],
  ['printf("Usage: ramp 1..%2d <%s> 50%%\\n", LAST, UNIT["name"])', ['ramp 1..<LAST> <name> 50%']],
  ['printf("Usage: %s to (at most %g)\\n", me, 400)', ['ramp to (at most 400)']],
  ['print "Usage: ramp 0-" LAST " rate"', ['ramp 0-<LAST> rate']],
  ['fail(sprintf("Usage: %s to", "$0"), 1)', ['ramp to']],
  ['s = "Usage: ramp to"\nprint s', ['ramp to']],
])('from a message: %j', async (body, lines) => {
  expect(await usageOf(body)).toMatchObject({ lines, source: 'message' });
});

test.each([
  ['to = $1; name = "$2"', 'ramp <to> <name>'],
  ['local to\nto = int($1)\nrate = $# > 1 ? $2 : 5', 'ramp <to> [<rate>]'],
  ['to = $1\nif ($# >= 2) {\n rate = $2\n}', 'ramp <to> [<rate>]'],
  ['A[chi] = $1; SET["gain"] = $2; x($3)', 'ramp <chi> <gain> <arg3>'],
  ['to = $1\nif ($# == 1) rate = 5; else rate = $2', 'ramp <to> [<rate>]'],
  ['to = $1; rate = $2\nif ($# < 2) rate = 5', 'ramp <to> [<rate>]'],
  ['to = $1; name = "$2"\nif (name == "") name = "run"', 'ramp <to> [<name>]'],
  ['n = $#; to = $1; rate = (2 > n) ? 5 : $2', 'ramp <to> [<rate>]'],
  ['to = $1; rate = $2 ? $2 : 5', 'ramp <to> [<rate>]'],
  ['if ($# == 2) { to = $1; rate = $2 } else to = getval("To", to)', 'ramp [<to> <rate>]'],
  ['if ($#) to = $1; else print "At", to', 'ramp [<to>]'],
  ['if ($#) to = $1; else print "Give a target."', 'ramp <to>'],
  ['if ($# < 2) exit\nto = $1; rate = $# > 1 ? $2 : 5', 'ramp <to> <rate>'],
  ['if ("$1" == "up" || "$1" == "UP") x(1); else if ("down" == "$1") x(0)', 'ramp up|down'],
  ['if ("$1" != "up" && "$1" != "down") { print "No."; exit }\nx("$1")', 'ramp up|down'],
  ['way = "$1"\nif (way == "up") x(1); else if (way == "down") x(0); else exit\ny(way)', 'ramp up|down'],
  ['if ("$1" == "up" || "$1" == "down") x("go $1")', 'ramp up|down'],
  ['to = $1\nif ($# > 1) { if ("$2" == "fast") x(9); if ("$2" == "slow") x(1) }', 'ramp <to> [fast|slow]'],
  ['if ($1 == 0) x(); else if ($1 == 1) y()', 'ramp 0|1'],
  ['zone = "$1"\nif (zone == "all") x(); else if (zone == "none") y(); else z(zone)', 'ramp <zone>'],
  ['if (!$#) { to = getval("To", to); exit }\nto = $1', 'ramp [<to>]'],
  ['name = $# ? "$1" : ask()\nif (name == "") exit', 'ramp [<name>]'],
])('from what it does with its arguments: %j', async (body, line) => {
  expect(await usageOf(body)).toMatchObject({ lines: [line], source: 'assignments' });
});

test.each([
  ['sleep(1)', 0, false],
  ['half = $1 / 2', 1, false],
  ['if (to == $1) print "$12"', 12, false],
  ['umv $*  # not $3', 0, true],
  ['print "Usage: the rate must be positive"\nx($1)', 1, false],
  ['print "Usage: other a b c"\nx($1)', 1, false],
  ['rdef inner \\\'{ print "Usage: ramp a"; a = \\$2 }\\\'', 0, false],
  ['if ("$1" == "all") x(); else mv $1 0', 1, false],
  ['if ("$1" == "") x(); else if ("$1" == "all") y()', 1, false],
  ['if ($# != 1) print "Example: ramp 300"\nx($1)', 1, false],
])('only a count: %j', async (body, count, rest) => {
  expect(await usageOf(body)).toEqual({ lines: [], source: 'count', reads: { count, rest } });
});

test('a nested definition owns the escaped arguments, and the outer macro owns the others', async () => {
  const text = "def outer '{\n rdef inner \\'{ gain = \\$1; x($3) }\\'\n}'";
  expect((await readObject(text, 'outer')).usage?.reads.count).toBe(3);
  expect((await readObject(text, 'inner')).usage).toMatchObject({ lines: ['inner <gain>'], reads: { count: 1 } });
});

test('a function has its signature, and a variable has no usage', async () => {
  expect((await readObject("def f(a) '{ return a }'", 'f')).usage).toMatchObject({ lines: [], source: 'signature' });
  expect((await readObject('global G', 'G')).usage).toBeNull();
});
