const shownFormat = "Dates and times are shown in the form's `locale`. Set that.";
const savedFormat = "Dates and times are sent in ISO form. Convert them in onSubmit.";
const rowTitle = 'A row has no title of its own. For a compact list, set "display" to "table".';

/** What to do about each well-known key or option that has no counterpart. */
export const advice = {
  i18n: "Texts are translated by their wording, not by keys. Give the provider a `translate` function.",
  ampm: shownFormat,
  dateFormat: shownFormat,
  timeFormat: shownFormat,
  dateTimeFormat: shownFormat,
  dateSaveFormat: savedFormat,
  timeSaveFormat: savedFormat,
  dateTimeSaveFormat: savedFormat,
  elementLabelProp: rowTitle,
  childLabelProp: rowTitle,
  focus: "No field takes the focus by itself. Focus its input once the form has mounted.",
  format: 'This format has no counterpart. Choose an input with the "widget" hint.',
  hideRequiredAsterisk: "Required fields are always marked. Hide the mark in CSS.",
  label: "Only a Control, a Group and a Category show a label. Make this a Group.",
  restrict: 'Text beyond "maxLength" is an error, whatever this option says. Remove it.',
  showNavButtons: "A wizard always has its buttons, and tabs have none. Remove this.",
  showUnfocusedDescription: "A description is always shown. Remove this.",
  suggestion: 'A text box offers no suggestions. For a closed list, use the "options" hint.',
  trim: 'An input fills its column. Narrow it with the "span" hint.',
};
