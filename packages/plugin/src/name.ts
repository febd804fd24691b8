export const PLUGIN_NAME = 'docusaurus-plugin-spec-macros';
