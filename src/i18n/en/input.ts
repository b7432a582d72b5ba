export const inputMessages = {};

export type InputMessages = typeof inputMessages;
