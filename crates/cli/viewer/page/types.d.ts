// What matte sends and takes; messages.rs is the other side.

export type Point = [number, number];
/** Left, top, width and height, in pixels of the figure. */
export type Place = [number, number, number, number];

export interface Region {
  id: number;
  place: Place;
  /** The values at the left and right edges, and at the top and bottom ones. */
  edges: [Point, Point];
  isLogarithmic: [boolean, boolean];
  hasImage: boolean;
}

export interface Control {
  id: number;
  style: string;
  place: Place;
  lines: string[];
  values: number[];
  range: Point;
  isEnabled: boolean;
}

export interface Figure {
  id: number;
  version: number;
  title: string;
  size: Point;
  regions: Region[];
  controls: Control[];
}

export interface Picked {
  region: number;
  at: Point;
  button: number;
}

export interface Pick {
  id: number;
  figure: number;
  tool: "points" | "polyline" | "polygon" | "line" | "rectangle" | "freehand" | "press" | "pairs";
  count: number | null;
  points: Picked[];
}

export interface News {
  version: number;
  figures: Figure[];
  pick: Pick | null;
}

export type Action =
  | { kind: "close"; id: number }
  | { kind: "zoom"; id: number; limits: [Point, Point] | null }
  | { kind: "control"; id: number; values: number[]; text?: string }
  | { kind: "picked"; id: number; points: Picked[] };
