// What every server starts with, and its schema as an app would write it.

const subjects = ["River", "Winter", "Garden", "Harbour", "Lantern", "Orchard", "Mountain"];
const hour = 3_600_000;

export const authors = Array.from({ length: 12 }, (_, index) => ({
  id: index + 1,
  name: `Author ${index + 1}`,
}));

export const tags = ["new", "signed", "rare"].map((name, index) => ({ id: index + 1, name }));

/** Five titles hold "dragon", prices have many ties, and every tenth book lacks its pages. */
export const books = Array.from({ length: 263 }, (_, index) => {
  const id = index + 1;
  return {
    id,
    title: `${id % 50 === 0 ? "The Dragon" : subjects[id % subjects.length]} ${id}`,
    author: (id % authors.length) + 1,
    tags: id % 2 === 1 ? [1, 3] : [],
    price: 5.5 + (id % 9),
    ...(id % 10 !== 0 && { pages: 100 + ((id * 37) % 400) }),
    note: `Shelf ${id % 4}`,
    in_print: id % 3 !== 0,
    added_at: new Date(Date.UTC(2024, 2, 1) + id * hour).toISOString(),
  };
});

export const dragonIds = [50, 100, 150, 200, 250];

export const authorSchema = { fields: [{ name: "name", required: true }] } as const;

export const bookSchema = {
  fields: [
    { name: "id", type: "integer", label: "ID", readOnly: true },
    { name: "title", required: true },
    { name: "author", type: "reference", resource: "authors", required: true },
    { name: "price", type: "number", required: true },
    { name: "pages", type: "integer" },
    { name: "note", type: "textarea" },
    { name: "in_print", type: "checkbox" },
    { name: "added_at", type: "datetime" },
  ],
} as const;
