/** This file is one folder deep, as the bundles are, so the path holds from either. */
export const PARTNER_FILE = new URL("../dist/partner.worker.js", import.meta.url);
