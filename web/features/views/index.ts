import type { SavedCamera } from '../../state/views/saved-view.js';
import type { Mount } from '../../ui/feature.js';
import { frame, savedCamera } from './camera.js';
import type { Stepper } from './stepper.js';

/** The bar of named views under the picture, their form, and the camera's way to each. */
export const views: Mount = (host) => {
  const { store, stage } = host;
  let stepper: Stepper | undefined;
  let loading: Promise<void> | undefined;
  /** How many calls are moving the camera, and whether the last of them glides. */
  let [moving, glides, turn] = [0, false, 0];
  let room = '';

  /** Says whether the picture's room has changed since this was last called. */
  const noteRoom = (): boolean => {
    const before = room;
    room = JSON.stringify(stage.navigator.freeArea);
    return before !== room;
  };
  const capture = (): SavedCamera | undefined => {
    noteRoom();
    return savedCamera(host);
  };
  /** Most pictures have no views, so the bar and its form load with the first. */
  const load = (): Promise<void> =>
    (loading ??= host.load(import('./stepper.js')).then((code) => {
      if (!code) loading = undefined;
      stepper = code && new code.Stepper(host, capture);
      stepper?.refresh({ announces: false });
    }));
  /** Frames the current view, once the panels that it opens have taken their room. */
  const move = async (isGliding: boolean): Promise<void> => {
    const own = turn;
    moving++;
    glides = isGliding;
    try {
      await load();
      await host.laidOut();
      noteRoom();
      const { current, hasWandered } = store.views;
      if (own === turn && current && !hasWandered && !host.views.isApplying)
        await frame(host, current.view.camera, isGliding);
    } finally {
      moving--;
    }
  };

  return {
    update({ has, view }) {
      const first =
        has('views', 'view', 'open') && host.views.list.length > 0 && !loading ? load() : undefined;
      if (has('open')) stepper?.setEditing(false);
      if (has('views', 'view', 'mode', 'selection')) stepper?.refresh({ announces: view !== undefined });
      if (view) turn++;
      if (view) return move(!view.isOpening);
      const { current, hasWandered } = store.views;
      if (first || !has('camera') || !current || hasWandered) return first;
      // A window that is turned, or a panel that takes room, is not the reader's wandering.
      if (noteRoom()) return move(moving > 0 && glides);
      return moving === 0 && (current.view.camera || !stage.viewport.isFitted) && host.views.wander();
    },
    handleKey: (event) => stepper?.handleKey(event) ?? false,
    commands: {
      editViews() {
        // A picture that has none gets its first, before the form takes some of the picture's room.
        if (host.views.list.length === 0) host.views.add(capture());
        void load().then(() => {
          stepper?.setEditing(true);
          stepper?.focusName();
        });
      },
    },
  };
};
