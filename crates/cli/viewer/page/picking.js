// Picking points and shapes with the mouse, in the coordinates of the data.

import { send, toData, toPixel } from "./figure.js";

/** @import { FigureView } from "./figure.js" */
/** @import { Pick, Picked, Point } from "./types" */

const TASKS = {
  points: "Click points. Enter ends, and Backspace takes one back.",
  polyline: "Click along the line. A double click or Enter ends it.",
  polygon: "Click the corners. A double click or Enter closes the shape.",
  line: "Drag from one end to the other.",
  rectangle: "Drag from one corner to the opposite one.",
  freehand: "Drag around the region.",
  press: "Click, or press a key.",
  pairs: "Click a feature in one image, then in the other. Drag a point to move it; right-click deletes its pair.",
};

/** How near a point the pointer must be to take hold of it, in pixels. */
const REACH = 7;

export class Picker {
  /** @type {Picked | null} The point that follows the pointer. */
  #held = null;
  /** @type {Point} */
  #pointer = [0, 0];
  #isOver = false;

  /**
   * @param {Pick} pick
   * @param {FigureView} view
   */
  constructor(pick, view) {
    this.pick = pick;
    this.view = view;
    this.points = [...pick.points];
    view.part(".task span").textContent = pick.count ? `Click ${pick.count} point(s).` : TASKS[pick.tool];
  }

  /**
   * @param {Point} pixel
   * @param {number} button
   */
  down(pixel, button) {
    const { tool } = this.pick;
    const canHold = tool === "pairs" || tool === "polygon" || tool === "polyline";
    const near = canHold ? this.points.find((point) => this.#distance(point, pixel) < REACH) : undefined;
    if (tool === "pairs" && button === 3) {
      if (near) this.points = this.points.filter((point) => this.#numberOf(point) !== this.#numberOf(near));
    } else if (near && tool === "polygon" && near === this.points[0] && this.points.length > 2) {
      this.finish();
    } else if (near) {
      this.#held = near;
    } else if (this.#add(pixel, button)) {
      if (tool === "line" || tool === "rectangle") this.#add(pixel, button);
      if (tool !== "points" && tool !== "press") this.#held = this.points.at(-1) ?? null;
      if (button === 3 && (tool === "polygon" || tool === "polyline")) this.finish();
    }
    this.draw();
  }

  /** @param {Point} pixel */
  move(pixel) {
    this.#pointer = pixel;
    const region = this.#regionOf(this.#held);
    if (!this.#held || !region) return;
    if (this.pick.tool === "freehand") this.points.push({ ...this.#held, at: toData(region, pixel) });
    else this.#held.at = toData(region, pixel);
    this.draw();
  }

  /** @param {Point} pixel */
  up(pixel) {
    this.move(pixel);
    if (this.#held && ["line", "rectangle", "freehand"].includes(this.pick.tool)) this.finish();
    this.#held = null;
  }

  doubleClick() {
    if (this.pick.tool === "pairs" || this.pick.count) return;
    // Its second click has marked the same place again.
    if (this.pick.tool === "points") this.points.pop();
    this.finish();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey) return;
    if (this.pick.tool === "press") this.#add(this.#pointer, Math.max(event.key.charCodeAt(0), 4));
    else if (event.key === "Escape") this.finish([]);
    else if (event.key === "Enter") this.finish();
    else if (event.key === "Backspace" || event.key === "Delete") this.points.pop();
    else if (this.pick.tool === "points" && event.key.length === 1) this.#add(this.#pointer, event.key.charCodeAt(0));
    this.draw();
  }

  finish(points = this.points) {
    if (!this.#isOver) send({ kind: "picked", id: this.pick.id, points });
    this.#isOver = true;
  }

  /**
   * A shape stays in the axes in which it began. Says whether the point was taken.
   * @param {Point} pixel
   * @param {number} button
   */
  #add(pixel, button) {
    const { tool, count } = this.pick;
    const region = (tool !== "points" && tool !== "pairs" && this.#regionOf(this.points[0])) || this.view.regionAt(pixel);
    if (!region && tool !== "press") return false;
    this.points.push({ region: region?.id ?? 0, at: region ? toData(region, pixel) : pixel, button });
    if (tool === "press" || this.points.length === count) this.finish();
    return true;
  }

  /** @param {Picked | null | undefined} point */
  #regionOf(point) {
    return this.view.figure.regions.find((region) => region.id === point?.region);
  }

  /**
   * @param {Picked} point
   * @returns {Point}
   */
  #pixelOf(point) {
    const region = this.#regionOf(point);
    return region ? toPixel(region, point.at) : point.at;
  }

  /**
   * @param {Picked} point
   * @param {Point} pixel
   */
  #distance(point, [x, y]) {
    const [ownX, ownY] = this.#pixelOf(point);
    return Math.hypot(ownX - x, ownY - y);
  }

  /**
   * The nth point in one image pairs with the nth in the other.
   * @param {Picked} point
   */
  #numberOf(point) {
    return this.points.filter((other) => other.region === point.region).indexOf(point) + 1;
  }

  draw() {
    const { tool } = this.pick;
    const pixels = this.points.map((point) => this.#pixelOf(point));
    const [first, last] = [pixels[0], pixels.at(-1)];
    const corners = tool === "rectangle" && last ? [first, [last[0], first[1]], last, [first[0], last[1]]] : pixels;
    const outline = tool === "polyline" || tool === "line" ? "polyline" : "polygon";
    const shapes = ["points", "pairs", "press"].includes(tool) ? [] : [shape(outline, { points: corners.join(" ") })];
    for (const point of tool === "freehand" ? [] : this.points) {
      const [x, y] = this.#pixelOf(point);
      if (this.view.regionAt([x, y])?.id !== point.region) continue;
      shapes.push(shape("circle", { cx: x, cy: y, r: 4 }));
      if (tool === "pairs") shapes.push(shape("text", { x: x + 7, y: y - 7 }, `${this.#numberOf(point)}`));
    }
    this.view.part("svg").replaceChildren(...shapes);
  }
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, `${value}`));
  element.textContent = text;
  return element;
}
