// The names that the comments in this folder use. Those of the payload, such as PlaybackData, come from payload.py.

type ThePlayer = import("./player.js").Player;

// How everything is to be drawn just now.
interface Display {
  theme: string;
  palette: Record<string, string>;
  layout: "columns" | "band" | "single" | "stack" | "inset";
  zoom: number; // the text's size, over 16 px
  leastZoom: number; // of the text in a figure that is short of room
  decimals: boolean;
  show(html: string): string; // settles the numbers in it
  key: string; // changes when any of these, or the player's size, does
}

// A tab, or the slot beside the sentence. The step is −1 while a question comes before the first.
interface View {
  element: HTMLElement;
  draw(step: number, display: Display, picked: number | null): unknown;
}

// The page round the player.
interface Host {
  wholePage: boolean;
  theme(): string;
  moved?(player: ThePlayer): void;
  request?(to: ActionData["to"]): void; // for a playback that the bundle does not hold
  keyPressed?(): void;
  snippet?(): string; // an <iframe> that shows this step
}

interface Arrival {
  playbacks: Promise<string>;
  deliver(playbacks: string): void;
}

interface Window {
  parambbArrivals: Record<string, Arrival>;
  Plotly: any;
  parambbPlotly: Promise<any>;
  parambbSettings: { decimals: boolean; ask: boolean; text: number; speed: number; theme: string | null };
  parambbPageListeners: AbortController;
  parambbPlaces: { byTopRow: boolean; steps: Record<string, number> };
}

interface Element {
  player?: ThePlayer;
  shown?: string; // the data that a box of choices was drawn from
  latest?: ChoicesData;
}
