// The expected results come from plain docutils, in which Sphinx's roles and directives were stubbed as literals.
// These options stub the same names in the same way.

const DOMAIN = /^(?:spec|py|c|cpp|js|rst|std):/;

const ROLES = `any ref doc download numref envvar token keyword option term eq abbr command dfn file guilabel kbd
  mailheader makevar manpage menuselection mimetype newsgroup program regexp samp index mod func data const class meth
  attr exc obj`;

const DIRECTIVES = `toctree index highlight literalinclude seealso todo todolist versionadded versionchanged deprecated
  centered hlist glossary only tabularcolumns sectionauthor codeauthor moduleauthor productionlist default-domain
  describe object option envvar program module currentmodule function method attribute data exception automodule
  autoclass autofunction automethod autodata autosummary autospecmacro autospecdir py:currentmodule`;

const literalRole = ({ text }) => [{ type: 'inlineCode', value: text }];

const literalDirective = {
  argument: 'none',
  content: 'optional',
  run: ({ content }) => [{ type: 'code', value: content.text }],
};

const table = (names, handler) => Object.fromEntries(names.split(/\s+/).map((name) => [name, handler]));

export const stubs = {
  now: new Date('2001-02-03T04:05:06Z'),
  roles: table(ROLES, literalRole),
  directives: table(DIRECTIVES, literalDirective),
  unknownRole: (name) => (DOMAIN.test(name) ? literalRole : undefined),
  unknownDirective: (name) => (DOMAIN.test(name) ? literalDirective : undefined),
};
