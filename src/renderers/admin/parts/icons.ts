export const downloadIcon = "M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10";
export const uploadIcon = "M8 10.5v-8M4.5 6L8 2.5 11.5 6M3 13.5h10";
