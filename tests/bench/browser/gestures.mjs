// Gestures that send one event a frame from inside the page, so that the driver's round trips are not timed.
// The page's `subject` gives its camera.
const FRAMES = 60;
/** A slow subject gets fewer frames. */
const MAX_MS = 6000;

/** Runs in the page. Gives the mean time from one frame to the next. */
async function play({ steps, buttons, maxMs }) {
  const frame = () => new Promise((done) => requestAnimationFrame(done));
  const surface = document.querySelector('chord-link')?.shadowRoot.querySelector('.surface');
  const under = (x, y) => surface ?? document.elementFromPoint(x, y);
  const held = buttons ? under(steps[0].x, steps[0].y) : undefined;
  await frame();
  const start = performance.now();
  let frames = 0;
  for (const { x, y, deltaY } of steps) {
    const init = {
      clientX: x,
      clientY: y,
      deltaY,
      buttons,
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
      bubbles: true,
      cancelable: true,
    };
    const target = held ?? under(x, y);
    const events = deltaY
      ? [new WheelEvent('wheel', init)]
      : [new PointerEvent('pointermove', init), new MouseEvent('mousemove', init)];
    for (const event of events) target.dispatchEvent(event);
    await frame();
    if (++frames >= 3 && performance.now() - start > maxMs) break;
  }
  // Painting is a pipeline, and the last frames are still in it.
  for (let more = 0; more < 2; more++) await frame();
  return (performance.now() - start) / (frames + 2);
}

const each = (step) => Array.from({ length: FRAMES }, (_, frame) => step(frame / FRAMES, frame));
const run = (page, steps, buttons = 0) => page.evaluate(play, { steps, buttons, maxMs: MAX_MS });
const cameraOf = (page) => page.evaluate(() => ({ ...subject.camera() }));
const onScreen = ({ k, x, y }, point) => ({ x: k * point.x + x, y: k * point.y + y });

async function drag(page, from) {
  const loop = each((share) => ({
    x: from.x + 120 * Math.sin(Math.PI * share),
    y: from.y + 40 * Math.sin(2 * Math.PI * share),
  }));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const time = await run(page, loop, 1);
  await page.mouse.move(from.x, from.y);
  await page.mouse.up();
  return time;
}

/** Brings a point to the middle of the view, and zooms in on it. */
async function zoomTo(page, point, k) {
  const middle = { x: 720, y: 450 };
  const { x, y } = onScreen(await cameraOf(page), point);
  const edge = { x: x > middle.x ? 1436 : 4, y: middle.y };
  await page.mouse.move(edge.x, edge.y);
  await page.mouse.down();
  await page.mouse.move(edge.x + middle.x - x, edge.y + middle.y - y, { steps: 3 });
  await page.mouse.up();
  for (let turns = 0; turns < 50; turns++) {
    const camera = await cameraOf(page);
    if (camera.k >= k) return;
    await run(page, [
      { ...onScreen(camera, point), deltaY: -Math.min(400, 400 * Math.log2(k / camera.k) + 20) },
    ]);
  }
  throw new Error('The wheel does not zoom.');
}

/** Milliseconds from the last turn of a short zoom until its picture is whole. NaN for a subject that never blurs. */
function timeToSharp(page, { x, y }) {
  return page.evaluate(
    async (init) => {
      if (!subject.rest) return NaN;
      const surface = document.querySelector('chord-link').shadowRoot.querySelector('.surface');
      for (let turn = 0; turn < 5; turn++) {
        await new Promise((done) => requestAnimationFrame(done));
        surface.dispatchEvent(new WheelEvent('wheel', init));
      }
      const start = performance.now();
      await subject.rest();
      return performance.now() - start;
    },
    { clientX: x, clientY: y, deltaY: -20, bubbles: true, cancelable: true },
  );
}

/** Milliseconds a frame, and until the sharp one. Pan, zoom and hover are on the whole picture; the drag is where a cluster can be read. */
export async function frameTimes(page, { hubs, grip }) {
  const rest = () => page.evaluate(() => subject.rest?.());
  const times = {};
  const camera = await cameraOf(page);
  times.hover = await run(
    page,
    each((_, frame) => onScreen(camera, hubs[frame % hubs.length])),
  );
  await rest();
  times.pan = await drag(page, { x: 4, y: 450 });
  await rest();
  const centre = onScreen(await cameraOf(page), grip);
  times.zoom = await run(
    page,
    each((_, frame) => ({ ...centre, deltaY: frame % 20 < 10 ? -40 : 40 })),
  );
  await rest();
  const sharp = { 'sharp, whole': await timeToSharp(page, centre) };
  await zoomTo(page, grip, 0.6);
  await page.evaluate(() => subject.prepareDrag?.());
  await rest();
  times.drag = await drag(page, onScreen(await cameraOf(page), grip));
  await rest();
  sharp['sharp, close'] = await timeToSharp(page, onScreen(await cameraOf(page), grip));
  return { ...times, ...sharp };
}
