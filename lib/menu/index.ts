export * from '../core/widgets/codes.js';
export type { Hook } from '../core/widgets/accessors.js';
export * from './appearance.js';
export * from './constants.js';
export * from './driver.js';
export * from './items.js';
export * from './menus.js';
export type { ITEM, MENU } from './state.js';
