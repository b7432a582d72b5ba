export const sortableIcon = "M5.5 6L8 3.5 10.5 6M5.5 10L8 12.5 10.5 10";
export const moreIcon = "M8 3.25v.5M8 7.75v.5M8 12.25v.5";
export const columnsIcon = "M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10";
export const filterIcon = "M2.5 4.5h11M4.5 8h7M6.5 11.5h3";
export const pencilIcon = "M3 13l.6-3L11 2.6 13.4 5 6 12.4z";
