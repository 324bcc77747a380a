// What the keyboard shares with the buttons that name its keys.
import type { Point } from '../diagram/types.js';
import type { Tool } from '../state/store.js';

export const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export const TOOL_KEYS: Record<Tool, string> = { move: 'V', rectangle: 'R', circle: 'C', lasso: 'L' };

export const ZOOM_STEP = 1.6;
