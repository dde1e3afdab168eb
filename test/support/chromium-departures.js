export const CHROMIUM_DEPARTURES = [];
