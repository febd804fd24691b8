const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export const BEAMLINE = {
  'macros/optics/slits.mac': `"""
Moves the entrance slits.

.. image:: blades.png
   :alt: The four blades
"""

global GAP  #: The present opening in mm.
global SLIT_DEBUG

def gap_to '{
  """
  Set the gap of the slits.

  USAGE::

    > gap_to <gap> [<wait>]

  ARGUMENTS:
    :gap: The opening in mm [float].
    :wait: The settling time.

  SEE ALSO:
    :spec:def:\`align\`
  """
  GAP = $1
  epics_put("bl:slit:gap", GAP)
  _settle $2
}'

def _settle 'sleep($1)'

cdef("user_precount", "gap_to 1\\n", "slits")
`,
  'macros/optics/blades.png': Buffer.from(PIXEL, 'base64'),
  'macros/align.mac': "# Centres the beam.\ndef align '{ gap_to 2 }'\n\ndef park '{ gap_to 0 }'\n",
  'macros/guide.rst': `First steps
===========

Open with :spec:def:\`gap_to\`, as [#why]_ explains. H\\ :sub:\`2\`\\ O has :math:\`n^2\`.

.. note:: Mind the shutter.

+-----+-----+
| a   | b   |
+=====+=====+
| both      |
+-----------+

.. [#why] It is safe.
`,
};

const long = 'x'.repeat(300);
const nested = Array.from({ length: 25 }, (_, depth) => `${'  '.repeat(depth)}- level ${depth}\n`).join('\n');

/** Text that roff, Markdown, HTML or a terminal would obey, or could not lay out. */
export const AWKWARD = {
  'macros/a "b" <i>[c](d) \x1b[31m\n.so x.mac': `"""
.so /etc/hostname \\\\fB <script>alert(1)</script> [link](http://example.org) {1+1} $x$ \x1b[2J \x9b 試料 Å 😀

'br ${long} ${'``a``\\ '.repeat(80)}

${nested}
::

  .sy touch made
  \`\`\`
  <b>\x1b]0;title\x07
"""
def odd '{
  """.TH again \x1b[31m red."""
  epics_get("<img src=x>|\`")
}'
`,
};
