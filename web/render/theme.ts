export const THEME_COLORS = ['background', 'text', 'muted', 'node', 'link', 'disc', 'accent'] as const;

/** Resolved CSS values, which a canvas and an exported file can use as they are. */
export type Theme = Record<(typeof THEME_COLORS)[number], string> & { fontFamily: string; fontSize: number };
