/** Kenya's: A, B or C, an optional second letter, and 6 to 8 digits, in any letter case. */
export const passportPattern = "^[A-Ca-c][A-Za-z]?[0-9]{6,8}$";
