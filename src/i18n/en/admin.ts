export const adminMessages = {};

export type AdminMessages = typeof adminMessages;
