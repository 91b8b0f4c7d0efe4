import { defineConfig } from "@playwright/test";

// `cargo xtask test` builds what these tests need, and sets CHROMIUM and LF_EXPLORER.
export default defineConfig({
  testDir: "tests",
  // Two share the two cores of a small machine, so the waits are long.
  workers: 2,
  timeout: 240_000,
  expect: { timeout: 90_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    locale: "en",
    viewport: { width: 1366, height: 768 },
    // The tests of offline use turn it on.
    serviceWorkers: "block",
    launchOptions: { executablePath: process.env.CHROMIUM },
  },
});
