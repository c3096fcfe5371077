// Starts the system's Chromium, for tests, benchmarks and screenshots.

import { chromium } from "playwright-core";
import { findChromium } from "./setup.js";

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
