import { ExploreMode } from "./explore/explore.js";
import type { ModeClass } from "./mode.js";
import type { ModeName } from "./settings.js";
import { CountMode } from "./teach/count.js";
import { MapMode } from "./teach/map.js";
import { PracticeMode } from "./teach/practice.js";
import { StepsMode } from "./teach/steps.js";

export const MODE_CLASSES: Record<ModeName, ModeClass> = {
  explore: ExploreMode,
  steps: StepsMode,
  practice: PracticeMode,
  map: MapMode,
  count: CountMode,
};
