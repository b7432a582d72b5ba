export const dataMessages = {};

export type DataMessages = typeof dataMessages;
