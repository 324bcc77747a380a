import type { Display } from '../../state/settings/settings.js';

export type SizeName = 'slide' | 'page' | 'column';

/** What a figure holds, and how large it is. */
export interface FigureOptions {
  /** A size in pixels, with type to suit it. `width` and `height` take the place of its own. */
  size?: SizeName;
  /** In pixels. One that is left out follows from the drawing's shape. With no size at all, the figure is cropped. */
  width?: number;
  height?: number;
  theme?: 'light' | 'dark';
  /** False leaves out the display's title, subtitle and source. */
  title?: boolean;
  /** False leaves out the legend. */
  legend?: boolean;
  /** Whether the key "How to read this" is in it. By default, as the display's `showKey` says. */
  key?: boolean;
  /** False leaves the background transparent. */
  background?: boolean;
}

export interface PictureOptions extends FigureOptions {
  /** What is in view, or the whole drawing. By default the view, unless a size is given. */
  area?: 'view' | 'all';
  /** False draws the picture as if nothing were selected or highlighted. */
  selection?: boolean;
}

export interface SvgOptions extends FigureOptions {
  display?: Partial<Display>;
}
