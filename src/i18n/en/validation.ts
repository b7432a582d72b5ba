export const validationMessages = {};

export type ValidationMessages = typeof validationMessages;
