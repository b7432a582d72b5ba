import { defineSchema } from "formtable/schema";

export const booking = defineSchema({
  fields: [
    { name: "room", required: true },
    { name: "phone", type: "phone" },
    { name: "startsAt", type: "datetime", required: true },
    { name: "day", type: "date" },
    { name: "price", type: "money", currency: "EUR" },
  ],
});

export const bookings = [
  {
    id: 1,
    room: "Attic",
    phone: "+6281234567890",
    startsAt: "2027-03-01T02:00:00Z",
    day: "2027-03-01",
    price: 1234.5,
  },
  { id: 2, room: "Cellar", startsAt: "2027-03-02T10:00:00Z", price: 80 },
];
