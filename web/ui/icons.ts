const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Strokes on a 20 by 20 grid. */
const ICONS = {
  move: 'M4.5 3.5l11 5.5-4.8 1.7L9 15.5z',
  rectangle:
    'M3.5 7V4.5H6M9 4.5h2M14 4.5h2.5V7M16.5 9.5v1M16.5 13v2.5H14M11 15.5H9M6 15.5H3.5V13M3.5 10.5v-1',
  circle:
    'M8 3.3a7 7 0 0 1 4 0M14.9 5a7 7 0 0 1 2 3.5M16.9 11.5a7 7 0 0 1-2 3.5M12 16.7a7 7 0 0 1-4 0M5.1 15a7 7 0 0 1-2-3.5M3.1 8.5a7 7 0 0 1 2-3.5M10 10h.01',
  lasso: `M5 12C1 9 4 3.5 10.5 3.5S19 11 13 12.7c-1.5.4-3 .5-4.7.3${circle(6.5, 12.8, 1.7)}M6.3 14.5c0 1.2-.6 2.2-1.8 2.8`,
  clusters: `${circle(10, 10, 7)}M4.5 5.7C9 9 12 8 15 5.1M6.5 16C8 11 11 9.5 17 10.5M8.5 3.2c0 6 2 10 5.5 12.5`,
  display: `M3 6h7M14 6h3M3 14h3M10 14h7${circle(12, 6, 2)}${circle(8, 14, 2)}`,
  table: 'M3.5 4.5h13v11h-13zM3.5 8.2h13M3.5 11.8h13M8 4.5v11',
  filter: 'M3.5 4.5h13l-5 6v4.5l-3 1.5v-6z',
  undo: 'M7 4L3.5 7.5 7 11M3.5 7.5H12a4.2 4.2 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.2 4.2 0 0 0 8 16h4',
  minus: 'M5 10h10',
  plus: 'M5 10h10M10 5v10',
  fit: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
  help: `${circle(10, 10, 7.3)}M8 8.1a2 2 0 1 1 3 1.7c-.7.4-1 .8-1 1.4M10 13.7h.01`,
  warning: 'M10 3.2l7.5 13.1h-15zM10 8.4v3.4M10 14h.01',
  search: `${circle(9, 9, 5)}M12.8 12.8l4 4`,
  edit: 'M4 16l.8-3.6 8.6-8.6 2.8 2.8-8.6 8.6zM11.6 5.6l2.8 2.8',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
};

export function strokeIcon(d: string): SVGElement {
  const make = (tag: string): SVGElement => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const svg = make('svg');
  for (const [name, value] of Object.entries({ class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }))
    svg.setAttribute(name, value);
  svg.appendChild(make('path')).setAttribute('d', d);
  return svg;
}

export type IconName = keyof typeof ICONS;
export const icon = (name: IconName): SVGElement => strokeIcon(ICONS[name]);
