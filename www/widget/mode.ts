// The contract between the element and each of its modes.

import type { TemplateResult } from "lit";
import type { OpenText } from "../engine/engine.js";
import type { Host } from "../explore/host.js";
import type { Scene } from "../figure/scene.js";
import type { Settings } from "./settings.js";

export interface ModeHost extends Host {
  readonly settings: Settings;
  /** An empty line as wide as a figure may be. Put it where the figure goes. */
  readonly gauge: TemplateResult;
  change(patch: Partial<Settings>): void;
  /** Puts another text in place of this one, in a way that the user can undo. */
  replaceText(text: string, settings?: Partial<Settings>): void;
  emit(type: string, detail: unknown): void;
}

export interface Mode {
  /** Resolves when there is something to draw. */
  readonly ready: Promise<unknown>;
  /** What a screen reader should hear now. */
  readonly announcement: string;
  /** Catches up with the settings. */
  sync(): void;
  render(): unknown;
  /** The picture on screen, for export. */
  scene(): Scene | undefined;
  stop(): void;
}

export type ModeClass = new (text: OpenText, host: ModeHost) => Mode;
