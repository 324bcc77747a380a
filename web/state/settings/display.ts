// What follows from the table of settings for a whole display.
import { isRecord, isSame } from '../../formats/shared/values.js';
import { SETTINGS, type Display, type Setting } from './settings.js';
import { isNarrowing } from './values.js';

export type SettingName = keyof Display;
export const SETTING_ROWS = Object.entries(SETTINGS) as [SettingName, Setting][];

/** A display with the settings for which `valueOf` gives something. */
function mapSettings(valueOf: (setting: Setting, name: SettingName) => unknown): Partial<Display> {
  const entries = SETTING_ROWS.map(([name, setting]) => [name, valueOf(setting, name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export const PLAIN_DISPLAY = mapSettings(({ initial }) => initial) as Readonly<Display>;
export const NO_FILTERS = mapSettings(({ role, initial }) => (role === 'filter' ? initial : undefined));

/** A display with those of the changes that are of the right kind. They may come from a document or a host page. */
export function changeDisplay(display: Display, changes: unknown): Display {
  return isRecord(changes)
    ? { ...display, ...mapSettings(({ check }, name) => check(changes[name])) }
    : display;
}

/** A document's display. One that does not mention edges of weight zero was made with them in view. */
export const savedDisplay = (saved: unknown): Display =>
  changeDisplay({ ...PLAIN_DISPLAY, showZeros: true }, saved);

/** Those of the changes that would make a difference. */
export const newsIn = (changes: Partial<Display>, display: Display): Partial<Display> =>
  mapSettings((_, name) => (isSame(changes[name], display[name]) ? undefined : changes[name]));

/** The settings that decide which nodes and edges are shown. */
export const filtersOf = (display: Display): Partial<Display> =>
  mapSettings(({ role }, name) => (role === 'filter' || role === 'filterRule' ? display[name] : undefined));

/** Those of some settings that colour and size what is shown. */
export const mappingsOf = (settings: Record<string, unknown> | Partial<Display>): Partial<Display> =>
  mapSettings(({ role, check }, name) => (role === 'mapping' ? check(settings[name]) : undefined));

export const isFiltering = (display: Display): boolean =>
  Object.keys(newsIn(NO_FILTERS, { ...display, filters: display.filters.filter(isNarrowing) })).length > 0;

/** The columns of nodes that a display reads. */
export const nodeColumnsOf = (display: Display): string[] => [
  ...SETTING_ROWS.flatMap(([name, { column }]) =>
    column?.of === 'nodes' && column.takesBuiltIn ? (display[name] as string) : [],
  ),
  ...display.filters.flatMap(({ of, by }) => (of === 'nodes' ? by : [])),
];

/** The changes that take some columns out of a display. */
export const withoutColumns = (display: Display, columns: string[]): Partial<Display> => ({
  ...mapSettings(({ column }, name) =>
    column && columns.includes(display[name] as string) ? '' : undefined,
  ),
  filters: display.filters.filter(({ by }) => !columns.includes(by)),
});

const COLUMNS_OF_4 = ['@passedOn', '@community', '@change'];

/** The lowest version of documents whose readers would show it as it is. Most built-in columns came with version 3. */
export function versionOf(display: Display): number {
  const versions = SETTING_ROWS.map(([name, { since, initial, column }]) => {
    const own = typeof since === 'number' ? since : since(display);
    return isSame(display[name], initial)
      ? 1
      : Math.max(own, column && String(display[name])[0] === '@' ? 3 : 1);
  });
  const columns = [...nodeColumnsOf(display), display.edgeColorBy, ...display.filters.map(({ by }) => by)];
  return Math.max(...versions, columns.some((name) => COLUMNS_OF_4.includes(name)) ? 4 : 1);
}

/** What of some settings a focus takes over from the picture above it. */
export const handedDown = <Settings extends Partial<Display>>(settings: Settings): Settings => ({
  ...settings,
  ...mapSettings(({ inFocus }, name) => settings[name] && inFocus?.(settings[name])),
});

const without = (list: unknown[], others: unknown[]): unknown[] =>
  list.filter((item) => !others.some((other) => isSame(item, other)));

/** One value with another added: the items of two lists, or else the second value if it is set. */
const joined = (one: unknown, other: unknown): unknown =>
  Array.isArray(one) && Array.isArray(other) ? [...without(one, other), ...other] : other || one;

/** A focus's display, with the whole network's filters that were not handed down to it. */
export function withFiltersOf(whole: Display, display: Display): Display {
  const [all, handed] = [whole, handedDown(whole)];
  const kept = (name: SettingName): unknown =>
    Array.isArray(all[name]) ? without(all[name], handed[name] as unknown[]) : all[name];
  return { ...display, ...mapSettings(({ inFocus }, name) => inFocus && joined(display[name], kept(name))) };
}

/** A display with what has been written in another. */
export const withWritingOf = (other: Display, display: Display): Display => ({
  ...display,
  ...mapSettings(({ role, initial }, name) =>
    role === 'writing' && !isSame(other[name], initial) ? joined(display[name], other[name]) : undefined,
  ),
});

/** A display with only the writing that another lacks. */
export const withoutWritingOf = (other: Display, display: Display): Display => ({
  ...display,
  ...mapSettings(({ role, initial }, name) => {
    if (role !== 'writing') return undefined;
    if (Array.isArray(display[name])) return without(display[name], other[name] as unknown[]);
    return display[name] === other[name] ? initial : undefined;
  }),
});

/**
 * Makes the change from `before` to `after` in a display that may differ from both. In a list, only the items that
 * came or went are touched, so that one picture's edit or undo leaves alone what was written in another.
 */
export const patched = (display: Display, before: Partial<Display>, after: Partial<Display>): Display => ({
  ...display,
  ...mapSettings((_, name) => {
    const [own, old, now] = [display[name], before[name], after[name]];
    if (!Array.isArray(own) || !Array.isArray(old) || !Array.isArray(now) || isSame(own, old)) return now;
    return joined(without(own, without(old, now)), without(now, old));
  }),
});

/** Those of some settings that are the user's own work. */
export const writingIn = (settings: Partial<Display>): Partial<Display> =>
  mapSettings(({ role }, name) => (role === 'writing' ? settings[name] : undefined));
