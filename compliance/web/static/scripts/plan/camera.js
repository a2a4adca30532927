// Between metres and pixels. Done here and not by an SVG transform, whose single precision cannot hold UTM coordinates.

const SCALES = [0.02, 2000]; // pixels to the metre
const TOOLS = 56; // px at the top that the tools cover
const BLANK_SHEET = [-15, -10, 15, 10];

export const camera = {
  center: [0, 0],
  scale: 20,
  size: [0, 0],
  isFitted: false,

  toScreen([x, y]) {
    return [this.size[0] / 2 + (x - this.center[0]) * this.scale, this.size[1] / 2 - (y - this.center[1]) * this.scale];
  },

  toWorld([x, y]) {
    return [this.center[0] + (x - this.size[0] / 2) / this.scale, this.center[1] - (y - this.size[1] / 2) / this.scale];
  },

  sees(point) {
    return this.toScreen(point).every((pixel, axis) => pixel >= 0 && pixel <= this.size[axis]);
  },

  fit(window) {
    const [west, south, east, north] = window ?? BLANK_SHEET;
    this.center = [(west + east) / 2, (south + north) / 2];
    this.scale = Math.min(this.size[0] / (east - west), (this.size[1] - TOOLS) / (north - south));
    this.pan([0, TOOLS / 2]);
    this.isFitted = true;
  },

  pan([right, down]) {
    this.center = [this.center[0] - right / this.scale, this.center[1] + down / this.scale];
  },

  /** The ground under `pixel` stays there. */
  zoom(factor, pixel = this.size.map((length) => length / 2)) {
    const fixed = this.toWorld(pixel);
    this.scale = Math.min(Math.max(this.scale * factor, SCALES[0]), SCALES[1]);
    this.pan(minus(pixel, this.toScreen(fixed)));
  },

  /** The least round number of the file's units (1, 2 or 5 times a power of ten) that spans so many pixels. */
  roundLength(pixels, unit) {
    const least = pixels / this.scale / unit.metres;
    const power = 10 ** Math.floor(Math.log10(least));
    return [1, 2, 5, 10].map((step) => step * power).find((length) => length >= least);
  },

  /** To a round figure in the file's units, as fine as the zoom lets a hand be. */
  snap(point, unit) {
    const step = this.roundLength(2, unit);
    return point.map((metres) => Math.round(metres / unit.metres / step) * step * unit.metres);
  },
};

export const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const halfway = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
export const apart = (a, b) => Math.hypot(...minus(a, b));

export function turned([x, y], degrees) {
  const [cosine, sine] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  return [x * cosine - y * sine, x * sine + y * cosine];
}
