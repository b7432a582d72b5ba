const styling = 'Fields take no classes or styles. Use the --ft-* properties, or the "span" hint.';
const markdown = "Help is shown as plain text, so Markdown is not drawn. Remove its marks.";
const component = 'Write it as a widget, pass that in `widgets`, and name it in the "widget" hint.';

/** What to do about each well-known setting that has no counterpart. */
export const advice = {
  autofocus: "No field takes the focus by itself. Focus its input once the form has mounted.",
  emptyValue:
    "A cleared field is sent as null if the schema allows that, and is otherwise left out. Put in another value in onSubmit.",
  classNames: styling,
  style: styling,
  enableMarkdownInDescription: markdown,
  enableMarkdownInHelp: markdown,
  enumDisabled: 'An option can\'t be disabled. Leave it out of the "options" hint.',
  field: `A custom field is not carried over. ${component}`,
  hideError: 'A field always shows its error. Reword it with the "message" hint.',
  inline: "The form decides how options are arranged. Change that in CSS.",
  label: 'Every field shows its label. Reword it with the "label" hint.',
  layoutGrid: 'A layout grid is not carried over. Use the "span", "order" and "layout" hints.',
  norender: "To do without the submit button, give SchemaForm children of your own.",
  props: "To change the submit button, give SchemaForm one of your own as a child.",
  rootFieldId: "The form makes its own ids. Find inputs by their names or labels.",
  yearsRange: 'Limit a date with the "min" and "max" hints.',
};

export const customWidget = `This widget has no counterpart, so the usual input is kept. ${component}`;
