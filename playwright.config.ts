import { defineConfig } from "@playwright/test";

// `cargo xtask test` builds what these tests need, and sets CHROMIUM and LF_EXPLORER.
export default defineConfig({
  testDir: "tests",
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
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
