export const PARSE5_DEPARTURES = [];
