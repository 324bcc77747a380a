import { isAbort } from '../diagram/errors.js';
import type { LinkStyle, SavedDiagram } from '../diagram/types.js';
import type { ChordLinkElement } from '../element/chord-link.js';
import { DOOR } from '../element/door.js';
import type { FileOptions, NamedFile } from '../formats/files.js';
import type { Graph } from '../graph.js';
import { messageOf } from '../message.js';
import type { Source } from '../state/opening/types.js';
import type { Messages } from '../state/surroundings.js';
import type { Workspace } from '../state/workspace.js';

/** An edge list, perhaps with its node table, and how they were read. */
export interface Table {
  files: NamedFile[];
  options: FileOptions;
}

/** What the page knows of a picture beside its document. */
export interface Subject {
  name: string;
  credit?: string;
  /** The style of links to open it in, if that is not to be chosen automatically. */
  links?: LinkStyle;
  /** Kept so that it can be read another way. */
  table?: Table;
  /** It exists nowhere else, as pasted text does. */
  isUnsaved?: boolean;
  /** The kept work that it continues. */
  draft?: string;
  /** It takes the work in view along. */
  isRevision?: boolean;
  /** The page's address names it. */
  isAddressed?: boolean;
  /** It came as a link or an HTML file, so on a phone it opens for reading. */
  isShared?: boolean;
  /** Its table says whether the edges have a direction. */
  statesDirection?: boolean;
}

export type Happening = 'open' | 'edit' | 'save';

/** The viewer on the page, and what it shows. */
export class Page {
  readonly viewer: ChordLinkElement;
  subject: Subject = { name: '' };
  isUnsaved = false;
  /** The picture holds the user's work, saved or not. */
  isEdited = false;
  /** Says whether the picture in view may be replaced. */
  mayLeave: () => Promise<boolean> = async () => true;
  readonly #listeners: ((happening: Happening) => void)[] = [];
  #asked?: Subject;

  constructor(viewer: ChordLinkElement) {
    this.viewer = viewer;
    viewer.addEventListener('chordlink-change', ({ detail: { cause } }) => {
      // Stepping through named views is reading, not work.
      if (cause !== 'open' && cause !== 'edit' && this.workspace.views.isApplying) return;
      if (cause === 'open') this.subject = this.#asked ?? { name: 'Untitled' };

      const { draft, isRevision = false } = this.subject;
      this.isEdited = cause !== 'open' || draft !== undefined || (this.isEdited && isRevision);
      this.isUnsaved = cause !== 'open' || Boolean(this.subject.isUnsaved);
      this.#tell(cause === 'open' ? 'open' : 'edit');
    });
  }

  get workspace(): Workspace {
    return this.viewer[DOOR].workspace;
  }

  /** The whole graph, also in a focus. Unlike the viewer's `data` it is no copy, so do not change it. */
  get graph(): Graph | undefined {
    return this.workspace.store.whole?.network.graph;
  }

  /** The picture's title, or without one the name that it came with. */
  get title(): string {
    return this.workspace.store.display.title.trim().slice(0, 200) || this.subject.name;
  }

  get notices(): Messages {
    return this.workspace.store.surroundings.notices;
  }

  watch(listener: (happening: Happening) => void): void {
    this.#listeners.push(listener);
  }

  /** Says whether it opened. If not, the viewer has said why, and still shows what it did. */
  async open(subject: Subject, source: Source): Promise<boolean> {
    return this.openBy(subject, () =>
      this.viewer[DOOR].open(source, { links: subject.links, isShared: subject.isShared }),
    );
  }

  async openBy(subject: Subject, open: () => Promise<void>): Promise<boolean> {
    if (this.isUnsaved && !(await this.mayLeave())) return false;
    this.#asked = subject;
    this.notices.dismiss('table');

    const isOpen = await open().then(
      () => true,
      () => false,
    );
    if (this.#asked === subject) this.#asked = undefined;
    return isOpen;
  }

  /** The document, with its title. Its graph is the viewer's own, so write it out but do not change it. */
  snapshot(drawing?: object): SavedDiagram {
    const saved = this.workspace.save(drawing);
    if (!saved) throw new Error('No network is open.');
    return { ...saved, title: this.title, credit: this.subject.credit };
  }

  markSaved(): void {
    this.isUnsaved = false;
    this.#tell('save');
  }

  /** Runs a command, and shows why if it fails. */
  async attempt(command: () => unknown): Promise<void> {
    try {
      await command();
    } catch (error) {
      if (!isAbort(error)) this.notices.show({ topic: 'error', text: messageOf(error), isError: true });
    }
  }

  #tell(happening: Happening): void {
    for (const listener of this.#listeners) listener(happening);
  }
}

/** Gives a subject the title and credit that a document brings, and hands the content on. */
export function titled<Content extends object>(subject: Subject, content: Content): Content {
  if (!('format' in content)) return content;
  const { title, credit } = content as Partial<SavedDiagram>;
  if (typeof title === 'string' && title.trim()) subject.name = title.slice(0, 200);
  if (typeof credit === 'string') subject.credit = credit.slice(0, 300);
  return content;
}
