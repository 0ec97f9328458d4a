export { plugin as default, type Plugin, type PluginConfig } from './plugin.js';
