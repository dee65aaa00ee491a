// How a part of the page asks for a change. Only main.js answers, so that no module has to import it.

const handlers = new Map();

/**
 * The requests are 'draw' (the view has changed), 'curves' (only that of the curves has), 'pin' (with a cell),
 * 'explore' (draw, and take the reader to the maps) and 'theme'.
 */
export const request = (name, detail) => handlers.get(name)(detail);

export const answer = (name, handler) => handlers.set(name, handler);
