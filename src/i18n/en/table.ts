export const tableMessages = {};

export type TableMessages = typeof tableMessages;
