export * from '../shared/codes.js';
export type { Hook } from '../shared/accessors.js';
export * from './appearance.js';
export * from './constants.js';
export * from './driver.js';
export * from './items.js';
export * from './menus.js';
export type { ITEM, MENU } from './state.js';
