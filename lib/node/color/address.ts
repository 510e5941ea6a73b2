// The address of a hyperlink, in a form that cannot end or change the sequence that carries it.

/** Terminals ignore a longer one. */
export const MAX_ADDRESS_LENGTH = 2083;

const UNSAFE = /[^ -~]+/g;

export const encodeAddress = (address: string): string =>
  address.replace(UNSAFE, (text) => encodeURIComponent(text.toWellFormed()));
