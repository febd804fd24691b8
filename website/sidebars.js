export default {
  manual: [
    'index',
    'set-up',
    'comments',
    'linking',
    'analysis',
    'command-line',
    'sphinx',
    'options',
    'diagnostics',
    'limits',
    'architecture',
    { type: 'link', label: 'Example beamline', href: '/macros' },
  ],
};
