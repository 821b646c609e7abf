/** @type {import("next").NextConfig} */
export default {
  // `tsc` checks the whole project, so the build need not check part of it again.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: import.meta.dirname },
  poweredByHeader: false,
  devIndicators: false,
};
