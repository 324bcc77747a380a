export interface PictureOptions {
  /** What is in view, or the whole drawing at the present zoom. */
  area?: 'view' | 'all';
  /** False leaves the background transparent. */
  background?: boolean;
}
