export const scope = (name) => `#/properties/${name.replaceAll(".", "/properties/")}`;

export const control = (name, more = {}) => ({ type: "Control", scope: scope(name), ...more });

export const layout = (type, elements, more = {}) => ({ type, elements, ...more });

export const column = (...elements) => layout("VerticalLayout", elements);

export const rule = (effect, name, schema, more = {}) => ({
  rule: { effect, condition: { scope: name === "#" ? name : scope(name), schema, ...more } },
});
