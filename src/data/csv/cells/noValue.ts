/** What databases and spreadsheets write for no value. In a column of text, it is text. */
export const noValue = /^(?:null|nan|n\/?a|#n\/a|\\n|[-–—]|)$/i;
