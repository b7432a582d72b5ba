// A coffee wholesaler and its cafés, all invented. Addresses end in .example, which reaches nobody.

const places = [
  ["Lisbon", "Portugal"],
  ["Utrecht", "Netherlands"],
  ["Kraków", "Poland"],
  ["Lyon", "France"],
  ["Malmö", "Sweden"],
  ["Graz", "Austria"],
  ["Cork", "Ireland"],
  ["Leipzig", "Germany"],
  ["Turin", "Italy"],
] as const;

const nameStarts = [
  "Harbour",
  "Old Mill",
  "Juniper",
  "North Gate",
  "Lantern",
  "Tram Stop",
  "Orchard",
  "Copper Pot",
  "Riverside",
  "Blue Door",
  "Market Hall",
] as const;
const nameEnds = ["Café", "Bakery", "Canteen", "Bistro", "Hotel"] as const;
const terms = ["prepaid", "net14", "net30", "net30"] as const;

const catalogue = [
  ["House blend, 1 kg", "coffee", 18.5],
  ["Espresso blend, 1 kg", "coffee", 21],
  ["Ethiopian washed, 1 kg", "coffee", 29.9],
  ["Colombian decaf, 1 kg", "coffee", 24.5],
  ["Sumatran dark roast, 1 kg", "coffee", 26],
  ["Cold brew concentrate, 3 l", "coffee", 32],
  ["Breakfast tea, 500 g", "tea", 14.2],
  ["Sencha, 250 g", "tea", 16.8],
  ["Rooibos, 500 g", "tea", 11.9],
  ["Chai syrup, 1 l", "tea", 9.5],
  ["Flat burr grinder", "equipment", 689],
  ["Pour-over kettle", "equipment", 74],
  ["Milk jug, 600 ml", "equipment", 17.5],
  ["Tamper, 58 mm", "equipment", 39],
  ["Brewing scale", "equipment", 59],
  ["Paper filters, 500", "supplies", 12.4],
  ["Takeaway cups, 1,000", "supplies", 68],
  ["Cleaning tablets, 120", "supplies", 23.9],
] as const;

/** Takes the items in turn, starting again after the last. */
function cycle<Item>(items: readonly [Item, ...Item[]], index: number): Item {
  return items[index % items.length] ?? items[0];
}

function daysAfter(start: string, days: number): string {
  return new Date(Date.parse(start) + days * 86_400_000).toISOString().slice(0, 10);
}

function cents(amount: number): number {
  return Math.round(amount * 100) / 100;
}

const customers = Array.from({ length: 42 }, (_, index) => {
  const name = `${cycle<string>(nameStarts, index)} ${cycle<string>(nameEnds, index)}`;
  const [city, country] = cycle<readonly [string, string]>(places, index * 4);
  const domain = name
    .normalize("NFD")
    .toLowerCase()
    .replaceAll(/[^a-z]/g, "");
  return {
    id: index + 1,
    name,
    terms: cycle<string>(terms, index * 3),
    email: `orders@${domain}.example`,
    since: daysAfter("2022-02-07", index * 29),
    address: { street: `Sample Street ${((index * 17) % 90) + 1}`, city, country },
    newsletter: index % 3 !== 0,
    ...(index % 7 === 2 && { notes: "Deliver before 9:00, at the side door." }),
  };
});

const products = catalogue.map(([name, category, price], index) => ({
  id: index + 1,
  name,
  sku: `${category.slice(0, 2).toUpperCase()}-${101 + index}`,
  category,
  price,
  cost: cents(price * (0.55 + (index % 4) * 0.05)),
  stock: (index * 47 + 60) % 210,
  isListed: index % 8 !== 5,
}));

const orderCount = 160;

function statusOf(index: number): string {
  if (index % 19 === 3) return "cancelled";
  if (index < orderCount - 7) return "shipped";
  return index < orderCount - 3 ? "paid" : "open";
}

const orders = Array.from({ length: orderCount }, (_, index) => {
  const lines = Array.from({ length: ((index * 7) % 4) + 1 }, (__, line) => {
    const productIndex = (index * 7 + line * 5) % catalogue.length;
    const [, category, unitPrice] = catalogue[productIndex] ?? catalogue[0];
    const quantity = category === "equipment" ? 1 : ((index + line * 3) % 11) + 2;
    return {
      productId: productIndex + 1,
      quantity,
      unitPrice,
      amount: cents(quantity * unitPrice),
    };
  });
  const status = statusOf(index);
  return {
    id: 1001 + index,
    customerId: ((index * 13) % customers.length) + 1,
    placedOn: daysAfter("2025-06-02", index * 2),
    status,
    ...(status === "shipped" && { tracking: `SAMPLE-${48_200 + index * 37}` }),
    lines,
    total: cents(lines.reduce((sum, { amount }) => sum + amount, 0)),
  };
});

export const seed = { customers, products, orders };
