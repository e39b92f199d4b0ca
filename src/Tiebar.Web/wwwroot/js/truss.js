// Clicks and drags on the drawing of a truss. It is replaced at every step, so the pointer is held by the box round it.
export function watchTruss(pointer) {
  let press = null;

  document.addEventListener("pointerdown", event => {
    const svg = event.target.closest?.("svg.truss");
    if (!svg || event.button !== 0) return;
    const node = event.target.closest("[data-node]")?.dataset.node;
    const bar = event.target.closest("[data-bar]") ? nearestBar(svg, event) : undefined;
    const plane = svg.dataset.plane === "true";
    press = { bar, node, plane, x: event.clientX, y: event.clientY, pixels: svg.getScreenCTM().a * svg.dataset.scale, moved: false };
    if (!node && plane) return;
    svg.parentElement.setPointerCapture(event.pointerId);
    // A touch goes on being sent to the element that it began on, even once that is off the page.
    event.target.addEventListener("touchmove", touch => touch.preventDefault(), { passive: false });
  });

  document.addEventListener("pointermove", event => {
    if (!press) return;
    const [along, up] = [event.clientX - press.x, press.y - event.clientY];
    if (!press.moved && Math.hypot(along, up) < 5) return;
    if (!press.plane) {
      pointer.invokeMethod("Turn", along / 2);
      press.x = event.clientX;
    } else if (press.node) {
      if (!press.moved) pointer.invokeMethod("StartDrag", press.node);
      pointer.invokeMethod("MoveNode", along / press.pixels, up / press.pixels);
    }
    press.moved = true;
  });

  document.addEventListener("pointerup", event => {
    if (press?.moved && press.plane && press.node) pointer.invokeMethod("EndDrag");
    else if (press && !press.moved && (press.bar || press.node)) pointer.invokeMethod("Choose", press.bar ?? null, press.node ?? null, event.shiftKey);
    press = null;
  });
  document.addEventListener("pointercancel", () => press = null);

  document.addEventListener("dblclick", ({ target, clientX, clientY }) => {
    if (!target.matches?.("svg.truss[data-plane=true]")) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(target.getScreenCTM().inverse());
    pointer.invokeMethod("AddNode", (x - target.dataset.x) / target.dataset.scale, (target.dataset.y - y) / target.dataset.scale);
  });
}

// Members that meet at a fine angle share their grips, so the topmost may not be the one that was meant.
function nearestBar(svg, event) {
  const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  const distanceTo = bar => {
    const line = bar.querySelector("path");
    const [from, to] = [line.getPointAtLength(0), line.getPointAtLength(line.getTotalLength())];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = Math.min(Math.max(((at.x - from.x) * dx + (at.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0), 1);
    return Math.hypot(from.x + along * dx - at.x, from.y + along * dy - at.y);
  };
  return [...svg.querySelectorAll("[data-bar]")].reduce((best, bar) => distanceTo(bar) < distanceTo(best) ? bar : best).dataset.bar;
}
