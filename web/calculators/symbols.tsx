/** The symbols that schematics are drawn with. Each stands at the point where its pipe joins. */

import type { ComponentChildren } from "preact";
import { settled } from "../app/state";
import { say, words } from "../app/words";

interface At {
  x: number;
  y: number;
}

/** An input or a result of the report on show, with its unit; empty if there is none. */
export function figureAt(path: string): string {
  const entry = entryAt(path);
  return entry ? words.figure(entry.shown) : "";
}

/** "Q = 12 l/s", or "Q = ?" where it is for the student to find. */
export function equalsAt(symbol: string, path: string): string {
  return `${symbol} = ${figureAt(path) || "?"}`;
}

export function entryAt(path: string) {
  const { inputs = [], outputs = [] } = settled.value?.sheet ?? {};
  return (
    outputs.find((entry) => entry.path === path) ??
    inputs.find((entry) => entry.path === path && entry.source !== "absent")
  );
}

/** Shrinks a little to fit, and past that scrolls, so that its text stays legible. */
export function Sketch({
  width,
  height,
  caption,
  children,
}: {
  width: number;
  height: number;
  caption?: string | undefined;
  children: ComponentChildren;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide schematic must scroll by keyboard
    <div class="scroller" tabIndex={0}>
      <svg
        class="drawing schematic"
        viewBox={`0 0 ${width} ${height}`}
        style={`max-width:${width}px;min-width:${0.72 * width}px`}
        role="img"
        aria-label={say("page.schematic")}
      >
        {children}
      </svg>
      {caption && <p class="hint legend">{caption}</p>}
    </div>
  );
}

export function Label({
  x,
  y,
  children,
  anchor = "middle",
  strong,
}: At & { children: string; anchor?: "start" | "middle" | "end"; strong?: boolean }) {
  return (
    <text x={x} y={y} text-anchor={anchor} class={strong ? "strong" : undefined}>
      {children}
    </text>
  );
}

/** Joined at the middle of its floor. */
export function Tank({ x, y, width = 44, varies }: At & { width?: number; varies?: boolean }) {
  const left = x - width / 2;
  return (
    <g>
      <rect class="liquid" x={left} y={y - 20} width={width} height={20} />
      <path class="surface" d={`M${left} ${y - 20}h${width}M${x - 4} ${y - 27}h8l-4 7z`} />
      {varies && <path class="surface" stroke-dasharray="3 3" d={`M${left} ${y - 8}h${width}`} />}
      <path class="wall" d={`M${left} ${y - 28}v28h${width}v-28`} />
    </g>
  );
}

export function PumpSymbol({ x, y, radius = 13, shut }: At & { radius?: number; shut?: boolean }) {
  return (
    <g class={shut ? "pump shut" : "pump"}>
      <circle cx={x} cy={y} r={radius} />
      <path
        d={`M${x - 0.4 * radius} ${y - 0.58 * radius}v${1.16 * radius}L${x + 0.65 * radius} ${y}z`}
      />
    </g>
  );
}

export function Arrow({ x, y, angle = 0 }: At & { angle?: number }) {
  return (
    <path
      class="arrow"
      transform={`translate(${x} ${y}) rotate(${angle})`}
      d="M-5-4.5L5 0l-10 4.5z"
    />
  );
}

export function Valve({ x, y }: At) {
  return <path class="valve" d={`M${x - 7} ${y - 5}v10l14-10v10z`} />;
}

/** A height between two levels. The line at `from` runs back to `reach`, where that level is. */
export function Dimension({
  x,
  from,
  to,
  reach,
  children,
}: {
  x: number;
  from: number;
  to: number;
  reach: number;
  children: string;
}) {
  return (
    <g>
      <path class="surface" stroke-dasharray="3 3" d={`M${reach} ${from}H${x}`} />
      <path class="surface" d={`M${x - 4} ${from}h8m-4 0V${to}m-4 0h8`} />
      <Label x={x + 7} y={(from + to) / 2 + 4} anchor="start" strong>
        {children}
      </Label>
    </g>
  );
}
