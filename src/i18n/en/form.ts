export const formMessages = {};

export type FormMessages = typeof formMessages;
