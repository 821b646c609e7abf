import { defineConfig } from "vitest/config";

// Apart from the other tests, since packing rebuilds dist/ and installing needs the npm registry.
export default defineConfig({
  test: { include: ["tests/package/*.test.js"], testTimeout: 600_000, hookTimeout: 1_800_000 },
});
