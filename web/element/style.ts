import controls from './styles/controls.css';
import panels from './styles/panels.css';
import viewer from './styles/viewer.css';

/** A constructed sheet, since a strict content security policy forbids `<style>`. */
export function styleSheet({ defaultView }: Document): CSSStyleSheet {
  const sheet = new (defaultView?.CSSStyleSheet ?? CSSStyleSheet)();
  sheet.replaceSync(viewer + controls + panels);
  return sheet;
}
