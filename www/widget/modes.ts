import { ExploreMode } from "./explore/explore.js";
import type { ModeClass } from "./mode.js";
import type { ModeName } from "./settings.js";

export const MODE_CLASSES: Record<ModeName, ModeClass> = {
  explore: ExploreMode,
};
